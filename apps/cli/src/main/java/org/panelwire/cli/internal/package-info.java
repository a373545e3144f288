/**
 * The launcher's commands. The launcher sees none of our packages, so each is a service of a JDK type, which takes its
 * arguments by name and returns the exit status.
 */
@NullMarked
package org.panelwire.cli.internal;

import org.jspecify.annotations.NullMarked;

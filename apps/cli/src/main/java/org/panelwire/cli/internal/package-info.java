/** The part of each panelwire command that runs inside the container. */
@NullMarked
package org.panelwire.cli.internal;

import org.jspecify.annotations.NullMarked;

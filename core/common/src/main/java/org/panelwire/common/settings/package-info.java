/** What every reader of a configuration needs. */
@NullMarked
package org.panelwire.common.settings;

import org.jspecify.annotations.NullMarked;

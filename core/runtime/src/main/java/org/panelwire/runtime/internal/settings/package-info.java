/** Reading and checking settings, as people write them. */
@NullMarked
package org.panelwire.runtime.internal.settings;

import org.jspecify.annotations.NullMarked;

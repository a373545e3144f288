/** The OSGi side of the pages: settings, service tracking and Event Admin. */
@NullMarked
package org.panelwire.screens.internal;

import org.jspecify.annotations.NullMarked;

/** What ties the distribution's Felix Jetty to its launcher. No other container loads it. */
@NullMarked
package org.panelwire.web.internal.jetty;

import org.jspecify.annotations.NullMarked;

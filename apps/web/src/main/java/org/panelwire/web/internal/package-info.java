/** The HTTP API and the live page, as one servlet on the HTTP Whiteboard. */
@NullMarked
package org.panelwire.web.internal;

import org.jspecify.annotations.NullMarked;

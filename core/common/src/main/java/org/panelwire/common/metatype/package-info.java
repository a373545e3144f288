/** Settings as forms. The Metatype API need not be installed, so load this only when a form is asked for. */
@NullMarked
package org.panelwire.common.metatype;

import org.jspecify.annotations.NullMarked;

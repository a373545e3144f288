/** What a person does to devices by their IDs, so that the shell and the HTTP routes do it alike. */
@NullMarked
package org.panelwire.apps.common.operator;

import org.jspecify.annotations.NullMarked;

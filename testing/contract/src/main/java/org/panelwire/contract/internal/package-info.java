/** The checks behind the contracts, and what they run on. Any release may change this package. */
@NullMarked
package org.panelwire.contract.internal;

import org.jspecify.annotations.NullMarked;

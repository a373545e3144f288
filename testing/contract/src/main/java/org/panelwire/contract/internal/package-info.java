/** What the contracts run on: the runtime and the simulator on a fake clock. Any release may change this package. */
@NullMarked
package org.panelwire.contract.internal;

import org.jspecify.annotations.NullMarked;

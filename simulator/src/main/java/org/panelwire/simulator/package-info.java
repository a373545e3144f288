/** The bus services, with emulated chips behind them. */
@NullMarked
package org.panelwire.simulator;

import org.jspecify.annotations.NullMarked;

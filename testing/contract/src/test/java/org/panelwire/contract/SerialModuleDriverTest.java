package org.panelwire.contract;

import java.util.List;
import java.util.Map;
import org.panelwire.api.driver.SmartDriver;
import org.panelwire.api.driver.SmartModel;
import org.panelwire.driver.ssd1322.internal.serial.SerialModuleDriver;
import org.panelwire.simulator.ChipContext;

class SerialModuleDriverTest extends SmartContract {
    @Override
    protected SmartDriver driver() {
        return new SerialModuleDriver();
    }

    @Override
    protected EmulatedSmartModule emulate(SmartModel model, Map<String, String> settings, ChipContext context) {
        return new SimulatedModule(model, settings, context);
    }

    @Override
    protected List<String> variants(SmartModel model) {
        return List.of("", "text.terminator=true blink.interval.bytes=1 area.size=last");
    }
}

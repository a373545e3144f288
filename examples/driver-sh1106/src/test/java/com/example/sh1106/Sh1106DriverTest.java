package com.example.sh1106;

import java.util.List;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.api.driver.PixelModel;
import org.panelwire.contract.DisplayContract;
import org.panelwire.simulator.ChipEmulator;

class Sh1106DriverTest extends DisplayContract {
    @Override
    protected DisplayDriver driver() {
        return new Sh1106Driver();
    }

    @Override
    protected List<ChipEmulator> emulators() {
        return List.of(new Sh1106Emulator());
    }

    @Override
    protected List<String> variants(PixelModel model) {
        return List.of("", "width=132", "width=64 height=32");
    }
}

package ${package};

import java.util.List;
import org.panelwire.api.driver.DisplayDriver;
import org.panelwire.contract.DisplayContract;
import org.panelwire.simulator.ChipEmulator;

class ${chip}DriverTest extends DisplayContract {
    @Override
    protected DisplayDriver driver() {
        return new ${chip}Driver();
    }

    @Override
    protected List<ChipEmulator> emulators() {
        return List.of(new ${chip}Emulator());
    }
}

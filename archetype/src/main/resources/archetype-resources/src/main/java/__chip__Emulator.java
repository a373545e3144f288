package ${package};

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.panelwire.api.display.Frame;
import org.panelwire.simulator.ChipContext;
import org.panelwire.simulator.ChipEmulator;
import org.panelwire.simulator.EmulatedChip;

/** Write this from the datasheet and share no constants with the driver, or it will share its mistakes. */
@Component
public final class ${chip}Emulator implements ChipEmulator {
    @Override
    public List<String> models() {
        return List.of("${chip.toLowerCase()}-128x64");
    }

    @Override
    public EmulatedChip create(String model, ChipContext context) {
        return new Silicon(context);
    }

    /** Command 00 does nothing. Commands 01 to 06 each take one argument, and store it in a register. */
    private static final class Silicon implements EmulatedChip {
        private static final int WIDTH = 128;
        private static final int HEIGHT = 64;
        private static final int SUPPLY = 1;
        private static final int COLUMN = 2;
        private static final int PAGE = 3;
        private static final int CONTRAST = 4;
        private static final int INVERT = 5;
        private static final int DISPLAY = 6;

        private final ChipContext context;
        private final byte[] ram = new byte[WIDTH * HEIGHT / 8];
        private final int[] registers = new int[DISPLAY + 1];
        private int unfinished;

        Silicon(ChipContext context) {
            this.context = context;
        }

        @Override
        public byte[] ram() {
            return ram;
        }

        @Override
        public void reset() {
            Arrays.fill(registers, 0);
            unfinished = 0;
        }

        @Override
        public void command(int value) {
            if (unfinished != 0) {
                registers[unfinished] = value;
                unfinished = 0;
            } else if (value < registers.length) {
                unfinished = value;
            } else {
                context.violation(String.format("The ${chip} has no command %02X.", value));
            }
        }

        @Override
        public void data(int value) {
            if (registers[COLUMN] >= WIDTH || registers[PAGE] >= HEIGHT / 8) {
                context.violation("Data came for a place outside RAM.");
                return;
            }
            ram[registers[PAGE] * WIDTH + registers[COLUMN]++] = (byte) value;
        }

        @Override
        public boolean isOn() {
            return registers[SUPPLY] == 1 && registers[DISPLAY] == 1;
        }

        @Override
        public int brightness() {
            return registers[CONTRAST];
        }

        @Override
        public Frame glass() {
            Frame frame = new Frame(WIDTH, HEIGHT);
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    int bit = ram[y / 8 * WIDTH + x] >> (y % 8) & 1;
                    frame.set(x, y, bit == registers[INVERT] ? Frame.BLACK : Frame.WHITE);
                }
            }
            return frame;
        }
    }
}

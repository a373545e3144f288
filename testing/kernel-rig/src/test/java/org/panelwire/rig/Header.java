package org.panelwire.rig;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.GpioChip;
import org.panelwire.api.bus.GpioLines;
import org.panelwire.rig.Wires.Event;

/** Keeps the simulator's GPIO lines as the guest has set its own. */
final class Header {
    private static final String OWNER = "guest";
    private static final List<GpioLines.Bias> BIASES =
            List.of(GpioLines.Bias.NONE, GpioLines.Bias.PULL_UP, GpioLines.Bias.PULL_DOWN);

    private final Supplier<GpioChip> chip;
    private final Wires wires;
    private final Map<Integer, GpioLines> inputs = new HashMap<>();
    private final BitSet isOutput = new BitSet();

    /** All the outputs are held together, so that the chips can tell when lines move in one step. */
    private GpioLines outputs;

    private long levels;

    Header(Supplier<GpioChip> chip, Wires wires) {
        this.chip = chip;
        this.wires = wires;
    }

    void play(Event event) throws BusException {
        int line = (int) event.a();
        switch (event.kind()) {
            case GPIO_SET -> {
                levels = (levels & ~event.a()) | event.b();
                outputs.set(packed(event.a()), packed(levels));
            }
            case GPIO_OUTPUT -> {
                levels = (levels & ~(1L << line)) | event.b() << line;
                if (isOutput.get(line)) {
                    outputs.set(packed(1L << line), packed(levels));
                } else {
                    turn(line, true);
                }
            }
            case GPIO_INPUT -> listen(line, GpioLines.Bias.NONE);
            case GPIO_BIAS -> listen(line, BIASES.get((int) event.b()));
            case GPIO_FREE -> turn(line, false);
            default -> throw new IllegalArgumentException(event.toString());
        }
    }

    private void turn(int line, boolean toOutput) throws BusException {
        Optional.ofNullable(inputs.remove(line)).ifPresent(GpioLines::close);
        if (toOutput || isOutput.get(line)) {
            isOutput.set(line, toOutput);
            Optional.ofNullable(outputs).ifPresent(GpioLines::close);
            int[] offsets = isOutput.stream().toArray();
            outputs = offsets.length == 0 ? null : chip.get().openOutputs(OWNER, offsets, packed(levels));
        }
    }

    void listen(int line, GpioLines.Bias bias) throws BusException {
        turn(line, false);
        GpioLines input =
                chip.get().openInputs(OWNER, new int[] {line}, bias, (n, high, time) -> wires.drive(line, high));
        inputs.put(line, input);
        wires.drive(line, input.get() != 0);
    }

    /** Renumbers bits from the line's number to its place among the outputs. */
    private long packed(long bits) {
        long packed = 0;
        int place = 0;
        for (int line = isOutput.nextSetBit(0); line >= 0; line = isOutput.nextSetBit(line + 1)) {
            packed |= (bits >> line & 1) << place++;
        }
        return packed;
    }
}

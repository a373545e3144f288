package org.panelwire.testing.glass;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelwire.contract.internal.Wires;

/** Settings for every pixel model on every bus that its datasheet gives it. */
public final class Hookups {
    public static final String I2C = Wires.I2C;
    public static final String SPI = Wires.SPI;
    public static final String SPI_3_WIRE = Wires.SPI_3_WIRE;
    public static final String BUS_6800 = Wires.BUS_6800;
    public static final String BUS_8080 = Wires.BUS_8080;

    private Hookups() {}

    public static List<String> all() {
        List<String> every = List.of(I2C, SPI, SPI_3_WIRE, BUS_6800, BUS_8080);
        List<String> notI2c = every.subList(1, every.size());
        return Stream.of(
                        on("MDOD128064A1D-YM", List.of(I2C, SPI)),
                        on("MDOB128064T1D-WPC", List.of(BUS_6800)),
                        on("MDOB256064B1V-WM", notI2c),
                        on("ssd1306-128x64", every),
                        on("ssd1306-128x32", every),
                        on("ssd1309-128x64", every),
                        on("ssd1322-256x64", notI2c))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<String> on(String model, List<String> buses) {
        return buses.stream().map(bus -> "model=" + model + " " + bus);
    }
}

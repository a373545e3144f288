package org.panelwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GuideTest {
    private static final Path DRIVER =
            Guide.ROOT.resolve("examples/driver-sh1106/src/main/java/com/example/sh1106/Sh1106Driver.java");
    private static final List<Path> TESTED_SOURCES = List.of(
            DRIVER,
            Guide.ROOT.resolve("examples/driver-sh1106/src/test/java/com/example/sh1106/Sh1106DriverTest.java"),
            Path.of("src/test/java/org/panelwire/contract/SerialModuleDriverTest.java"),
            Path.of("src/test/java/org/panelwire/contract/PedalTest.java"));

    @Test
    void allOfItsCodeComesFromSourcesThatAreTested() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (Path source : TESTED_SOURCES) {
            sources.append(unindented(Files.readString(source)));
        }
        assertThat(Guide.blocks("java"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(sources).contains(unindented(block)));
    }

    /** If a real driver needs more, the API or the driver kit lacks something. */
    @Test
    void theExampleDriverIsUnder80Lines() throws IOException {
        assertThat(Files.readAllLines(DRIVER)).hasSizeLessThan(80);
    }

    private static String unindented(String code) {
        return code.lines().map(String::strip).collect(Collectors.joining("\n"));
    }
}

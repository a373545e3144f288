package org.panelwire.testing.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plain Java program in examples/embedded. */
class EmbeddedExampleTest {
    private static final Path EXAMPLE = Shipped.REPOSITORY.resolve("examples/embedded");

    @Test
    void itDrawsAndThenEndsByItself(@TempDir Path folder) throws Exception {
        Path trace = folder.resolve("front.trace");
        String device = "panelwire.device-front.cfg";
        Files.writeString(
                folder.resolve(device), Files.readString(EXAMPLE.resolve("etc").resolve(device)) + "trace = " + trace);
        Path target = EXAMPLE.resolve("target");
        try (Program kiosk = new Program(
                folder,
                Program.tool("java"),
                "--limit-modules",
                "java.base,java.xml",
                "-jar",
                target.resolve("panelwire-embedded-1.0.0.jar"),
                target.resolve("bundles"),
                folder,
                folder)) {
            kiosk.awaitOutput("The picture is on the glass.");
            Gauge.assertShown(Gauge.replay(trace, "ssd1306-128x64"), 40);
            kiosk.type("");
            kiosk.awaitSuccess();
            assertThat(kiosk.output()).doesNotContain("Exception", "ERROR");
        }
    }

    @Test
    void theManualQuotesIt() throws IOException {
        String source = Files.readString(EXAMPLE.resolve("src/main/java/com/example/kiosk/Kiosk.java"));
        String page = Files.readString(Shipped.REPOSITORY.resolve("docs/embedding.md"));
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(page)
                        .results()
                        .map(block -> block.group(1)))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(source).containsIgnoringWhitespaces(code));
    }
}

package org.panelwire.testing.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The list of third-party software matches what is shipped. */
class LicencesTest {
    private static final Path LIST = Shipped.DISTRIBUTION.resolve("licenses/THIRD-PARTY.md");

    @Test
    void everyOtherJarIsListedWithItsVersion() throws IOException {
        assertThat(column(1).filter(name -> name.endsWith(".jar")))
                .as("the jars in distribution/src/main/dist/licenses/THIRD-PARTY.md")
                .containsExactlyInAnyOrderElementsOf(Shipped.jars()
                        .filter(jar -> !Shipped.isOurs(jar))
                        .map(Shipped::name)
                        .toList());
    }

    @Test
    void whatOurJarsEmbedIsListed() throws IOException {
        List<String> listed = column(1).filter(name -> !name.endsWith(".jar")).toList();
        List<String> entries = Shipped.jars()
                .filter(Shipped::isOurs)
                .flatMap(jar -> Shipped.entries(jar).stream())
                .toList();
        assertThat(entries)
                .filteredOn(entry -> !entry.startsWith("org/panelwire/") && entry.matches(".*\\.(class|so|jar)"))
                .allMatch(entry -> listed.stream().anyMatch(entry::startsWith), "is in THIRD-PARTY.md");
        assertThat(listed)
                .allMatch(start -> entries.stream().anyMatch(entry -> entry.startsWith(start)), "is still shipped");
    }

    @Test
    void everyLicenceHasItsTextInTheArchiveAndTheKar() throws IOException {
        List<String> files = Stream.concat(
                        column(4).map(licence -> licence + ".txt").distinct(), Stream.of(Shipped.name(LIST)))
                .toList();
        assertThat(Shipped.files("licenses").stream().map(Shipped::name)).containsExactlyInAnyOrderElementsOf(files);
        assertThat(Shipped.entries(Shipped.KAR))
                .containsAll(
                        files.stream().map(file -> "META-INF/licenses/" + file).toList());
    }

    /** Returns the names in back quotes in one column of the tables, where every row must have some. */
    private static Stream<String> column(int index) throws IOException {
        return Files.readAllLines(LIST).stream()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> {
                    String cell = row.split("\\|", -1)[index];
                    assertThat(cell).as(row).contains("`");
                    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(name -> name.group(1));
                });
    }
}

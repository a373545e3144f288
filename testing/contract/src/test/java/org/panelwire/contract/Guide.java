package org.panelwire.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The page about writing a driver. */
final class Guide {
    static final Path ROOT = Path.of("../..");

    private Guide() {}

    static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/writing-a-driver.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}

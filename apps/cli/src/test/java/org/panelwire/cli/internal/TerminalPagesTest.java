package org.panelwire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwire.api.display.Frame;

class TerminalPagesTest {
    @ParameterizedTest
    @CsvSource({"80, 22, 6", "134, 22, 3", "134, 54, 1"})
    void everyPixelIsOnSomePageAndNoPageOverflows(int columns, int rows, int pageCount) {
        TerminalPages layout = new TerminalPages(columns, rows);
        for (int width : new int[] {128, 128, 256, 256}) {
            Frame lit = new Frame(width, 64);
            lit.fill(Frame.WHITE);
            layout.add("panel", lit, 0xFFFFFF);
        }
        List<List<String>> pages = layout.pages();
        assertThat(pages).hasSize(pageCount).allMatch(page -> page.size() <= rows);
        List<String> lines = pages.stream()
                .flatMap(List::stream)
                .map(line -> line.replaceAll("\u001b\\[[\\d;]*m", ""))
                .toList();
        assertThat(lines).allMatch(line -> line.length() <= columns);
        assertThat(String.join("", lines).chars().filter(cell -> cell == '⣿').count())
                .isEqualTo(768 * 64 / 8);
    }
}

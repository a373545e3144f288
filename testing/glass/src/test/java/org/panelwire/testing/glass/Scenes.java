package org.panelwire.testing.glass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.panelwire.api.display.Frame;

/** The recorded scenes in the folder that the property {@code bench} names. */
final class Scenes {
    private static final Map<Integer, List<Frame>> BY_WIDTH = new HashMap<>();

    private Scenes() {}

    static synchronized List<Frame> all(int width) throws IOException {
        if (!BY_WIDTH.containsKey(width)) {
            List<Frame> frames = new ArrayList<>();
            try (Stream<Path> files = Files.list(Path.of(System.getProperty("bench"), "scenes"))) {
                for (Path file : files.filter(each -> each.toString().contains("-" + width + "x"))
                        .sorted()
                        .toList()) {
                    read(file, width, frames);
                }
            }
            BY_WIDTH.put(width, frames);
        }
        return BY_WIDTH.get(width);
    }

    /** Reads the bytes directly, so that the expected pictures owe nothing to our own decoder. */
    private static void read(Path file, int width, List<Frame> frames) throws IOException {
        byte[] header = ("P5\n" + width + " 64\n255\n").getBytes(UTF_8);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            for (byte[] next = in.readNBytes(header.length); next.length > 0; next = in.readNBytes(header.length)) {
                assertThat(next).isEqualTo(header);
                Frame frame = new Frame(width, 64);
                assertThat(in.readNBytes(frame.pixels(), 0, width * 64)).isEqualTo(width * 64);
                frames.add(frame);
            }
        }
    }
}

package org.panelwire.imaging.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;

/** Plays a GIF once, holding only its screen and, for one kind of disposal, the screen before. */
final class GifDecoder {
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int RESTORE_BACKGROUND = 2;
    private static final int RESTORE_PREVIOUS = 3;

    /** The first row and the step of each pass. */
    private static final int[][] INTERLACED = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] SEQUENTIAL = {{0, 1}};

    private record Control(int disposal, int centiseconds, int transparentIndex) {
        static final Control NONE = new Control(0, 0, -1);
    }

    private final Input in;
    private final Sampling sampling;
    private final byte[] globalPalette;
    private byte[] screen;
    private Control control = Control.NONE;
    private boolean first = true;
    private boolean ended;

    GifDecoder(Input in, Frame frame) throws IOException {
        this.in = in;
        in.nextBytes(6);
        int width = in.nextLittleEndianShort();
        int height = in.nextLittleEndianShort();
        Limits.checkSize(width, height);
        sampling = Sampling.forFrame(width, height, frame);
        screen = new byte[sampling.columns() * sampling.rows()];
        int flags = in.nextBytes(3)[0];
        globalPalette = palette(flags, new byte[0]);
        if (!hasNext()) {
            throw BadImageException.damaged("it holds no picture");
        }
    }

    /** Reads up to the next image, or to the end. */
    boolean hasNext() throws IOException {
        while (!ended && in.peek(0) != IMAGE) {
            int block = in.nextByte();
            if (block == EXTENSION) {
                readExtension();
            } else if (block == TRAILER) {
                ended = true;
            } else if (block != 0) {
                throw BadImageException.damaged("it has a block that GIF does not define");
            }
        }
        return !ended;
    }

    Duration next(Frame frame) throws IOException {
        Control current = control;
        control = Control.NONE;
        in.nextByte();
        Area area = new Area(
                in.nextLittleEndianShort(),
                in.nextLittleEndianShort(),
                in.nextLittleEndianShort(),
                in.nextLittleEndianShort());
        Limits.checkSize(Math.max(1, area.width()), Math.max(1, area.height()));
        byte[] after = current.disposal == RESTORE_PREVIOUS ? screen.clone() : screen;
        paint(area, current.transparentIndex);

        Fitter fitter = new Fitter(sampling, Orientation.UPRIGHT, frame);
        for (int at = 0; at < screen.length; at += sampling.columns()) {
            fitter.add(Arrays.copyOfRange(screen, at, at + sampling.columns()));
        }

        screen = after;
        if (current.disposal == RESTORE_BACKGROUND) {
            // As in browsers, the background is transparent whatever colour the file names.
            byte[] row = new byte[area.width()];
            for (int y = 0; y < area.height(); y++) {
                paintRow(area.x(), area.y() + y, row, new byte[] {Frame.BLACK}, -1);
            }
        }
        boolean still = first && !hasNext();
        first = false;
        // Files that ask for no delay were made for browsers, which then wait 100 ms.
        return still ? Duration.ZERO : Duration.ofMillis(current.centiseconds < 2 ? 100 : 10L * current.centiseconds);
    }

    private void paint(Area area, int transparentIndex) throws IOException {
        int flags = in.nextByte();
        byte[] palette = palette(flags, globalPalette);
        if (palette.length == 0) {
            throw BadImageException.damaged("a picture in it has no palette");
        }
        GifCodes codes = new GifCodes(in);
        byte[] row = new byte[area.width()];
        for (int[] pass : (flags & 0x40) != 0 ? INTERLACED : SEQUENTIAL) {
            for (int y = pass[0]; y < area.height(); y += pass[1]) {
                codes.read(row);
                paintRow(area.x(), area.y() + y, row, palette, transparentIndex);
            }
        }
        GifCodes.skipBlocks(in);
    }

    private void paintRow(int left, int y, byte[] indices, byte[] palette, int transparentIndex) {
        if (y >= sampling.height() || y % sampling.rowStep() != 0) {
            return;
        }
        int step = sampling.columnStep();
        int rowStart = y / sampling.rowStep() * sampling.columns();
        int right = Math.min(sampling.width(), left + indices.length);
        for (int column = (left + step - 1) / step; column * step < right; column++) {
            int index = indices[column * step - left] & 0xFF;
            if (index != transparentIndex) {
                screen[rowStart + column] = palette[index];
            }
        }
    }

    private void readExtension() throws IOException {
        if (in.nextByte() == GRAPHIC_CONTROL && in.peek(0) == 4) {
            int flags = in.nextBytes(2)[1];
            int centiseconds = in.nextLittleEndianShort();
            int index = in.nextByte();
            control = new Control((flags >> 2) & 7, centiseconds, (flags & 1) != 0 ? index : -1);
        }
        GifCodes.skipBlocks(in);
    }

    private byte[] palette(int flags, byte[] otherwise) throws IOException {
        if ((flags & 0x80) == 0) {
            return otherwise;
        }
        byte[] greys = new byte[256];
        for (int i = 0; i < (2 << (flags & 7)); i++) {
            greys[i] = (byte) Luma.of(in.nextByte(), in.nextByte(), in.nextByte());
        }
        return greys;
    }
}

package org.panelwire.contract.internal;

import java.util.Random;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;

/** Makes and compares frames, sharing no code with the runtime. */
public final class Pictures {
    private Pictures() {}

    /** Returns random pixels, each at one of the display's levels. */
    public static Frame noise(PixelDisplay display, Random random) {
        Frame frame = display.newFrame();
        for (int i = 0; i < frame.pixels().length; i++) {
            frame.pixels()[i] = (byte) level(display, random);
        }
        return frame;
    }

    /** Returns a frame that might follow: the same, patched, scrolled either way, or quite new. */
    public static Frame next(Frame last, PixelDisplay display, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> last.copy();
            case 1 -> noise(display, random);
            case 2, 3 -> patched(shifted(last, 0, random.nextInt(-20, 21)), display, random);
            case 4 -> shifted(last, random.nextInt(-9, 10), 0);
            default -> patched(last, display, random);
        };
    }

    /** Moves a picture right and down, and leaves black behind. */
    public static Frame shifted(Frame frame, int right, int down) {
        Frame moved = new Frame(frame.width(), frame.height());
        for (int y = Math.max(0, down); y < Math.min(frame.height(), frame.height() + down); y++) {
            for (int x = Math.max(0, right); x < Math.min(frame.width(), frame.width() + right); x++) {
                moved.set(x, y, frame.get(x - right, y - down));
            }
        }
        return moved;
    }

    /** Turns a picture clockwise. */
    public static Frame turned(Frame frame, int degrees) {
        if (degrees % 360 == 0) {
            return frame;
        }
        Frame quarter = new Frame(frame.height(), frame.width());
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                quarter.set(frame.height() - 1 - y, x, frame.get(x, y));
            }
        }
        return turned(quarter, degrees - 90);
    }

    public static Frame inverted(Frame frame) {
        Frame inverse = frame.copy();
        for (int i = 0; i < inverse.pixels().length; i++) {
            inverse.pixels()[i] ^= (byte) 0xFF;
        }
        return inverse;
    }

    /** Fails with a map of the pixels that differ. */
    public static void assertSame(Frame actual, Frame expected) {
        if (actual.equals(expected)) {
            return;
        }
        StringBuilder map =
                new StringBuilder("Expected " + expected + " and got " + actual + "; X marks a difference:\n");
        for (int y = 0; y < Math.min(actual.height(), expected.height()); y++) {
            for (int x = 0; x < Math.min(actual.width(), expected.width()); x++) {
                map.append(actual.get(x, y) != expected.get(x, y) ? 'X' : actual.get(x, y) == 0 ? ' ' : '.');
            }
            map.append('\n');
        }
        throw new AssertionError(map.toString());
    }

    private static Frame patched(Frame last, PixelDisplay display, Random random) {
        Frame frame = last.copy();
        for (int patches = random.nextInt(1, 5); patches > 0; patches--) {
            int left = random.nextInt(frame.width());
            int top = random.nextInt(frame.height());
            int right = Math.min(frame.width(), left + random.nextInt(1, 30));
            int bottom = Math.min(frame.height(), top + random.nextInt(1, 20));
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    frame.set(x, y, level(display, random));
                }
            }
        }
        return frame;
    }

    private static int level(PixelDisplay display, Random random) {
        return random.nextInt(display.greyLevels()) * Frame.WHITE / (display.greyLevels() - 1);
    }
}

package org.panelwire.simulator.internal.pixel;

/** Where the three dies differ. */
enum Ssd130xDie {
    SSD1306,
    SSD1306B,
    SSD1309;

    static final int UNKNOWN = -1;

    /** Returns how many arguments an opcode takes, or {@link #UNKNOWN} if the die's table lacks it. */
    int arguments(int opcode) {
        if (opcode <= 0x1F || (opcode >= 0x40 && opcode <= 0x7F) || (opcode >= 0xB0 && opcode <= 0xB7)) {
            return 0;
        }
        boolean is1309 = this == SSD1309;
        return switch (opcode) {
            case 0x2E, 0x2F, 0xA0, 0xA1, 0xA4, 0xA5, 0xA6, 0xA7, 0xAE, 0xAF, 0xC0, 0xC8, 0xE3 -> 0;
            case 0x20, 0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            case 0x21, 0x22, 0xA3 -> 2;
            case 0x26, 0x27 -> is1309 ? 7 : 6;
            case 0x29, 0x2A -> is1309 ? 7 : 5;
            case 0x2C, 0x2D -> this == SSD1306 ? UNKNOWN : is1309 ? 7 : 6;
            case 0x23, 0x8D, 0xD6 -> is1309 ? UNKNOWN : 1;
            case 0xAD -> this == SSD1306B ? 1 : UNKNOWN;
            case 0xDC, 0xFD -> is1309 ? 1 : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    int framesPerScrollStep(int rate) {
        int[] frames = switch (this) {
            case SSD1306 -> new int[] {5, 64, 128, 256, 3, 4, 25, 2};
            case SSD1306B -> new int[] {6, 32, 64, 128, 3, 4, 5, 2};
            case SSD1309 -> new int[] {5, 64, 128, 256, 2, 3, 4, 1};
        };
        return frames[rate & 7];
    }

    /** Uses the typical oscillator at its reset setting; the other settings have no published figures. */
    long frameNanos(int divider, int phases, int rows) {
        long clocks = (long) divider * (phases + (this == SSD1309 ? 65 : 50)) * rows;
        return clocks * 1_000_000 / (this == SSD1309 ? 450 : 370);
    }
}

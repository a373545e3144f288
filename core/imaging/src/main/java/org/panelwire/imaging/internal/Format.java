package org.panelwire.imaging.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The kinds of image, told apart by their first bytes. */
enum Format {
    PNG,
    JPEG,
    GIF,
    BMP,
    NETPBM;

    static @Nullable Format at(Input in) throws IOException {
        if (in.startsWith("\u0089P")) {
            return PNG;
        } else if (in.startsWith("\u00FF\u00D8")) {
            return JPEG;
        } else if (in.startsWith("GIF8")) {
            return GIF;
        } else if (in.startsWith("BM") && in.peek(17) <= 0) {
            // Unlike text, the header's length has a zero high byte.
            return BMP;
        }
        boolean netpbm =
                in.peek(0) == 'P' && in.peek(1) >= '1' && in.peek(1) <= '6' && (in.peek(2) <= ' ' || in.peek(2) == '#');
        return netpbm ? NETPBM : null;
    }
}

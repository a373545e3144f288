package org.panelwire.imaging.internal;

/** What an image's header may claim. */
final class Limits {
    private static final int MAX_PIXELS = 50_000_000;

    /** The most that JPEG and GIF can have. It keeps a row small. */
    private static final int MAX_SIDE = 65_535;

    private Limits() {}

    static void checkSize(long width, long height) throws BadImageException {
        String size = width + " x " + height + " pixels";
        if (width < 1 || height < 1) {
            throw BadImageException.damaged("it claims to have " + size);
        }
        if ((double) width * (double) height > MAX_PIXELS) {
            throw new BadImageException(
                    "has " + size + ", over the limit of " + MAX_PIXELS / 1_000_000 + " megapixels");
        }
        if (Math.max(width, height) > MAX_SIDE) {
            throw new BadImageException("has " + size + ", over the limit of " + MAX_SIDE + " on a side");
        }
    }
}

package org.panelwire.imaging.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;

/** Hands Java 2D's pixels to a fitter as rows of grey. */
public final class Rasters {
    /** Gives the grey of the pixel whose samples start at an index. */
    interface Shader {
        int grey(int[] samples, int at, int channels);
    }

    private Rasters() {}

    public static void feed(BufferedImage image, Fitter fitter) {
        ColorModel model = image.getColorModel();
        boolean whole =
                model.getTransferType() == DataBuffer.TYPE_BYTE || model.getTransferType() == DataBuffer.TYPE_USHORT;
        if (whole && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes grey samples to be linear, and getRGB would brighten them. In files they are not.
            int white = (1 << model.getComponentSize(0)) - 1;
            boolean blend = model.hasAlpha() && !model.isAlphaPremultiplied();
            Shader shader = (samples, at, channels) ->
                    Luma.overBlack(to8Bits(samples[at], white), blend ? to8Bits(samples[at + 1], white) : 255);
            feed(image.getRaster(), shader, fitter);
            return;
        }
        int[] colours = new int[image.getWidth()];
        byte[] row = new byte[colours.length];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, row.length, 1, colours, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                int argb = colours[x];
                row[x] = (byte)
                        Luma.overBlack(Luma.of((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF), argb >>> 24);
            }
            fitter.add(row);
        }
    }

    static void feed(Raster raster, Shader shader, Fitter fitter) {
        int channels = raster.getNumBands();
        byte[] row = new byte[raster.getWidth()];
        int[] samples = new int[row.length * channels];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, row.length, 1, samples);
            for (int x = 0; x < row.length; x++) {
                row[x] = (byte) shader.grey(samples, x * channels, channels);
            }
            fitter.add(row);
        }
    }

    static int to8Bits(int sample, int white) {
        return (sample * 255 + white / 2) / white;
    }
}

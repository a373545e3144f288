package org.panelwire.imaging.internal;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.panelwire.api.display.Frame;

/** Decodes PNG, JPEG and BMP with ImageIO, with no disk cache and with only a sample of a large image in memory. */
final class JdkDecoder {
    /** The warnings with which the JPEG decoder carries on after it has lost pixels. */
    private static final Pattern LOST_PIXELS =
            Pattern.compile("(?i)premature end|truncated|bad huffman|instead of RST");

    private JdkDecoder() {}

    static void decode(EncodedImage image, Frame frame) throws IOException {
        ImageReader reader = readerFor(image.format());
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (Window bytes = new Window(image)) {
            reader.setInput(bytes, false, true);
            Sampling sampling = Sampling.forFrame(reader.getWidth(0), reader.getHeight(0), frame);
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(sampling.columnStep(), sampling.rowStep(), 0, 0);
            bytes.sliding = image.isReadOnce();
            Consumer<Fitter> pixels = read(reader, parameters, image);
            image.finish();
            if (warnings.stream().anyMatch(LOST_PIXELS.asPredicate())) {
                throw BadImageException.damaged("some of its pixels are missing");
            }
            pixels.accept(new Fitter(sampling, image.orientation, frame));
        } catch (BadImageException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            image.throwFailure();
            if (e.getCause() instanceof OutOfMemoryError) {
                throw tooLarge(e);
            }
            String detail = e instanceof IIOException ? " (" + Failures.detail(e) + ")" : "";
            throw new BadImageException(
                    "is damaged, or a kind of " + image.format() + " that Java cannot read" + detail, e);
        } catch (OutOfMemoryError e) {
            throw tooLarge(e);
        } finally {
            reader.dispose();
        }
    }

    private static Consumer<Fitter> read(ImageReader reader, ImageReadParam parameters, EncodedImage image)
            throws IOException {
        if (image instanceof JpegImage jpeg) {
            // The stored channels need no colour engine, and can be read from CMYK files too.
            Raster raster = reader.readRaster(0, parameters);
            return fitter -> Rasters.feed(raster, jpeg::grey, fitter);
        }
        BufferedImage decoded = reader.read(0, parameters);
        if (image instanceof PngImage png && png.transparentGrey() >= 0) {
            int white = (1 << decoded.getSampleModel().getSampleSize(0)) - 1;
            Rasters.Shader shader = (samples, at, channels) ->
                    samples[at] == png.transparentGrey() ? 0 : Rasters.to8Bits(samples[at], white);
            return fitter -> Rasters.feed(decoded.getRaster(), shader, fitter);
        }
        return fitter -> Rasters.feed(decoded, fitter);
    }

    /** Prefers the JDK's own reader to any that the host has added, since the rest is written for its habits. */
    private static ImageReader readerFor(Format format) throws BadImageException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format.name()); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
                return reader;
            }
        }
        throw new BadImageException("is a " + format + " image, for which this Java has no reader");
    }

    private static BadImageException tooLarge(Throwable cause) {
        return new BadImageException("needs more memory to decode than Java has been given", cause);
    }

    /** Forgets the bytes that the decoder has left well behind. */
    private static final class Window extends MemoryCacheImageInputStream {
        private static final int KEPT = 1 << 20;

        private boolean sliding;

        Window(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (sliding && count > 0 && streamPos - flushedPos > 2 * KEPT) {
                flushBefore(streamPos - KEPT);
            }
            return count;
        }
    }
}

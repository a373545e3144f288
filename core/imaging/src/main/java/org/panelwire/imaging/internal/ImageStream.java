package org.panelwire.imaging.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.display.Frame;

/** Finds the images in a stream, and hands each to its decoder. */
public final class ImageStream implements Closeable {
    private static final String GZIP = "\u001F\u008B";
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private final Input in;
    private @Nullable GifDecoder animation;
    private @Nullable Format previous;
    private boolean ended;

    public ImageStream(InputStream source) throws IOException {
        Input raw = new Input(source);
        in = raw.startsWith(GZIP) ? new Input(new GZIPInputStream(raw, 8192)) : raw;
        if (in.peek(0) < 0) {
            throw new BadImageException("is empty");
        }
        if (nextFormat() == null) {
            throw new BadImageException("is not a PNG, JPEG, BMP, GIF, PBM, PGM or PPM image");
        }
    }

    /** Fits the next picture into a black frame and returns its delay, or returns nothing at the end. */
    public Optional<Duration> next(Frame frame) throws IOException {
        if (animation != null && animation.hasNext()) {
            return Optional.of(animation.next(frame));
        }
        animation = null;
        Format format = ended ? null : nextFormat();
        if (format == null) {
            // Cameras and editors append things to their files. In a PGM stream, it means that frames were lost.
            if (previous == Format.NETPBM && in.peek(0) >= 0) {
                throw BadImageException.damaged("what follows an image in it is not another image");
            }
            ended = true;
            return Optional.empty();
        }
        previous = format;
        switch (format) {
            case NETPBM -> NetpbmDecoder.decode(in, frame);
            case GIF -> {
                animation = new GifDecoder(in, frame);
                return Optional.of(animation.next(frame));
            }
            case PNG -> decode(new PngImage(in), frame);
            case BMP -> decode(new BmpImage(in), frame);
            case JPEG -> {
                JpegImage jpeg = new JpegImage(in);
                decode(jpeg, frame);
                ended = jpeg.hasAttachments();
            }
        }
        return Optional.of(Duration.ZERO);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private @Nullable Format nextFormat() throws IOException {
        if (in.startsWith(BYTE_ORDER_MARK)) {
            in.nextBytes(BYTE_ORDER_MARK.length());
        }
        NetpbmDecoder.skipBlanks(in);
        return Format.at(in);
    }

    private static void decode(EncodedImage image, Frame frame) throws IOException {
        Headless.ensure();
        try {
            JdkDecoder.decode(image, frame);
        } catch (LinkageError e) {
            throw new BadImageException(
                    "is a " + image.format() + " image, which needs a Java with a working java.desktop module", e);
        }
    }
}

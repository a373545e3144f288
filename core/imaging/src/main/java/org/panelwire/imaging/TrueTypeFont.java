package org.panelwire.imaging;

import java.awt.Color;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Canvas;
import org.panelwire.graphics.Font;
import org.panelwire.imaging.internal.Failures;
import org.panelwire.imaging.internal.Headless;

/**
 * An anti-aliased TrueType or OpenType font at one size, for grey panels. Immutable and thread-safe.
 *
 * <p>It needs the JDK's font engine, which on Linux needs FreeType, fontconfig and at least one installed font.
 */
public final class TrueTypeFont implements Font {
    private static final int MAX_SIZE = 1024;

    private final java.awt.Font face;
    private final FontRenderContext context;
    private final int ascent;
    private final int height;

    private TrueTypeFont(java.awt.Font face, int size) {
        this.face = face.deriveFont((float) size);
        this.context = new FontRenderContext(null, true, false);
        LineMetrics metrics = this.face.getLineMetrics("x", context);
        this.ascent = (int) Math.ceil(metrics.getAscent());
        this.height = Math.max(1, ascent + (int) Math.ceil(metrics.getDescent()));
    }

    /**
     * Reads a file, which must stay in place while the font is in use.
     *
     * @param size pixels to the em, from 1 to 1024
     * @throws IOException with a sentence that names the file, also if this Java has no working font engine
     */
    public static TrueTypeFont read(Path file, int size) throws IOException {
        try {
            // The font engine does not say why it cannot read a file.
            Files.newInputStream(file).close();
        } catch (IOException e) {
            throw Failures.explain(file.toString(), e);
        }
        return load(() -> java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, file.toFile()), file.toString(), size);
    }

    /**
     * Reads a stream, which the caller closes. The JDK keeps a copy in a temporary file.
     *
     * @param name what to call it in messages
     * @param size pixels to the em, from 1 to 1024
     * @throws IOException with a sentence that names it, also if this Java has no working font engine
     */
    public static TrueTypeFont read(InputStream in, String name, int size) throws IOException {
        return load(() -> java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, in), name, size);
    }

    /** Returns the same face with another number of pixels to the em, from 1 to 1024. */
    public TrueTypeFont withSize(int size) {
        checkSize(size);
        return new TrueTypeFont(face, size);
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int width(String text) {
        return (int) Math.ceil(face.getStringBounds(text, context).getWidth());
    }

    @Override
    public boolean has(int codePoint) {
        return Character.isValidCodePoint(codePoint) && face.canDisplay(codePoint);
    }

    @Override
    public void draw(Canvas canvas, String text, int x, int y, int grey) {
        Area visible = canvas.visible();
        if (visible.width() == 0) {
            return;
        }
        BufferedImage coverage = new BufferedImage(visible.width(), visible.height(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = coverage.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setColor(Color.WHITE);
            graphics.setFont(face);
            graphics.drawString(text, (float) x - visible.x(), (float) y + ascent - visible.y());
        } finally {
            graphics.dispose();
        }
        Frame mask = new Frame(visible.width(), visible.height());
        coverage.getRaster().getDataElements(0, 0, mask.width(), mask.height(), mask.pixels());
        canvas.stencil(mask, visible.x(), visible.y(), grey);
    }

    private static TrueTypeFont load(Callable<java.awt.Font> source, String name, int size) throws IOException {
        checkSize(size);
        Headless.ensure();
        try {
            return new TrueTypeFont(source.call(), size);
        } catch (FontFormatException e) {
            throw new IOException(name + " is not a whole TrueType or OpenType font.", e);
        } catch (Exception | LinkageError | InternalError e) {
            throw new IOException(
                    name + " cannot be loaded; check that FreeType, fontconfig and a system font are installed,"
                            + " or use a bitmap font.",
                    e);
        }
    }

    private static void checkSize(int size) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("A font's size is from 1 to " + MAX_SIZE + " pixels, not " + size + ".");
        }
    }
}

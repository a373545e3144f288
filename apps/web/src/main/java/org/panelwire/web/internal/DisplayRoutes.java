package org.panelwire.web.internal;

import java.io.IOException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.panelwire.api.DeviceUnavailableException;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;

/** The routes under {@code /api/displays}. */
record DisplayRoutes(Devices devices, Extras extras) {
    /** Above pages and ordinary consumers, and equal to the shell's. */
    private static final int PRIORITY = 1000;

    private static final int PATIENCE_SECONDS = 20;

    void text(Call call) throws InterruptedException {
        Display display = devices.display(call.id());
        String text = call.text();
        cover(display, () -> display.showText(text));
        call.done();
    }

    void image(Call call) throws InterruptedException {
        PixelDisplay display = pixels(call);
        Frame frame = extras.decode(call.body(), display);
        cover(display, () -> display.show(frame));
        call.done();
    }

    void release(Call call) throws InterruptedException {
        Display display = devices.display(call.id());
        try {
            finish(display.release());
        } catch (DeviceUnavailableException offline) {
            // The picture is forgotten all the same.
        }
        call.done();
    }

    void frame(Call call) throws IOException {
        call.send("image/png", Png.of(pixels(call).currentFrame()));
    }

    void brightness(Call call) throws InterruptedException {
        Display display = devices.display(call.id());
        finish(display.setBrightness(Query.wholeNumber("Brightness", call.text(), 0, Display.MAX_BRIGHTNESS)));
        call.done();
    }

    void power(Call call) throws InterruptedException {
        Display display = devices.display(call.id());
        boolean on = Query.truth("Power", call.text());
        if (on) {
            display.wake();
        }
        finish(display.setPowered(on));
        call.done();
    }

    private PixelDisplay pixels(Call call) {
        Display display = devices.display(call.id());
        if (display instanceof PixelDisplay pixels) {
            return pixels;
        }
        throw new Refusal(409, display.model() + " has no command that takes pixels, so it shows only text.");
    }

    private static void cover(Display display, Supplier<CompletionStage<Void>> drawing) throws InterruptedException {
        CompletionStage<Void> shown;
        boolean covered;
        synchronized (display) {
            if (!display.ownsGlass()) {
                display.release(); // among equals, the one that began last wins
                display.setPriority(PRIORITY);
            }
            shown = drawing.get();
            covered = !display.ownsGlass();
        }
        finish(shown);
        if (covered) {
            throw new Refusal(
                    409,
                    "A bundle with a priority over " + PRIORITY + " holds " + display.id()
                            + ". The content is kept, and shows when that lets go.");
        }
    }

    private static void finish(CompletionStage<Void> stage) throws InterruptedException {
        try {
            stage.toCompletableFuture().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e);
        } catch (TimeoutException e) {
            throw new Refusal(
                    504, "The panel has not taken the request in " + PATIENCE_SECONDS + " seconds. It is kept.");
        }
    }
}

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
import org.panelwire.apps.common.operator.Controls;
import org.panelwire.apps.common.operator.StillImages;
import org.panelwire.common.png.Png;

/** The routes under {@code /api/displays}. */
record DisplayRoutes(Devices devices) {

    private static final int PATIENCE_SECONDS = 20;

    void text(Call call) throws InterruptedException {
        Display display = devices.now().display(call.id());
        String text = call.text();
        cover(display, () -> display.showText(text));
        call.done();
    }

    void image(Call call) throws InterruptedException {
        PixelDisplay display = devices.now().pixels(call.id());
        Frame frame = StillImages.decode(call.body(), "The body", display);
        cover(display, () -> display.show(frame));
        call.done();
    }

    void release(Call call) throws InterruptedException {
        Display display = devices.now().display(call.id());
        try {
            finish(display.release());
        } catch (DeviceUnavailableException offline) {
            // The picture is forgotten all the same.
        }
        call.done();
    }

    void frame(Call call) throws IOException {
        call.send("image/png", Png.of(devices.now().pixels(call.id()).currentFrame()));
    }

    void brightness(Call call) throws InterruptedException {
        Display display = devices.now().display(call.id());
        finish(Controls.setBrightness(display, call.text()));
        call.done();
    }

    void power(Call call) throws InterruptedException {
        Display display = devices.now().display(call.id());
        finish(Controls.setPower(display, call.text()));
        call.done();
    }

    private static void cover(Display display, Supplier<CompletionStage<Void>> drawing) throws InterruptedException {
        Controls.Takeover takeover = Controls.takeOver(display, drawing);
        finish(takeover.shown());
        if (takeover.hindrance().isPresent()) {
            throw new Refusal(409, takeover.hindrance().get());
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

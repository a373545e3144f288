package org.panelwire.screens;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.panelwire.api.display.Frame;
import org.panelwire.graphics.Canvas;

/** A graph without axes. Samples are stretched to the width; of too many, the newest are shown. */
final class Sparkline implements Widget {
    private final double[] samples;

    Sparkline(double[] samples) {
        this.samples = samples;
    }

    @Override
    public void draw(Canvas canvas, Page page) {
        int width = canvas.width() - 1;
        int bottom = canvas.height() - 2;
        if (width < 1 || bottom < 1) {
            return;
        }
        double[] shown = Arrays.copyOfRange(samples, Math.max(0, samples.length - width), samples.length);
        DoubleSummaryStatistics range =
                Arrays.stream(shown).filter(Double::isFinite).summaryStatistics();
        int previous = -1;
        for (int x = 0; x < width && shown.length > 0; x++) {
            double sample = at(shown, x * (shown.length - 1.0) / Math.max(1, width - 1));
            if (!Double.isFinite(sample)) {
                previous = -1;
                continue;
            }
            // Halved, so that the span of the largest doubles is still finite.
            double span = range.getMax() / 2 - range.getMin() / 2;
            double share = span == 0 ? 0.5 : (sample / 2 - range.getMin() / 2) / span;
            int y = bottom - (int) Math.round(share * (bottom - 1));
            for (int below = y + 1; below <= bottom && Style.hasGreys(page); below++) {
                canvas.pixel(x, below, 17 * (1 + 7 * (bottom - below) / bottom));
            }
            canvas.line(previous < 0 ? x : x - 1, previous < 0 ? y : previous, x, y, Frame.WHITE);
            previous = y;
        }
    }

    private static double at(double[] shown, double position) {
        double before = shown[(int) position];
        double after = shown[(int) Math.ceil(position)];
        double share = position - (int) position;
        double between = before * (1 - share) + after * share;
        return Double.isFinite(between) ? between : shown[(int) Math.round(position)];
    }
}

package org.panelwire.demo.internal;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.panelwire.screens.ValueSource;

/** A boiler that hunts around its target. It is polled each second, and that is also its clock. */
@Component(
        service = {Boiler.class, ValueSource.class},
        property = ValueSource.SECONDS + ":Integer=1")
public final class Boiler implements ValueSource {
    static final String TEMPERATURE = "boiler.temp";

    private static final int HISTORY = 90;
    private static final int LOG_ENTRIES = 20;

    private final double[] history = new double[HISTORY];
    private final Deque<String> log = new ArrayDeque<>();
    private double mean = 60;
    private long seconds;
    private int target = 60;
    private boolean heating = true;

    public Boiler() {
        for (int i = 0; i < HISTORY; i++) {
            step();
        }
        note("Boiler started");
    }

    @Override
    public synchronized Map<String, ?> read() {
        step();
        return Map.of(TEMPERATURE, String.format(Locale.ROOT, "%.1f", history[HISTORY - 1]), "boiler.target", target);
    }

    synchronized int target() {
        return target;
    }

    synchronized void setTarget(int degrees) {
        target = degrees;
        note("Target " + degrees + " °C");
    }

    synchronized boolean isHeating() {
        return heating;
    }

    synchronized void setHeating(boolean on) {
        heating = on;
        note(on ? "Heating on" : "Heating off");
    }

    /** Returns how hard the burner works, from 0 to 1. */
    synchronized double burner() {
        return heating ? 0.5 + (target - history[HISTORY - 1]) / 8 : 0;
    }

    synchronized double[] history() {
        return history.clone();
    }

    synchronized void note(String what) {
        log.add(LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES) + " " + what);
        if (log.size() > LOG_ENTRIES) {
            log.remove();
        }
    }

    synchronized List<String> log() {
        return List.copyOf(log);
    }

    private void step() {
        seconds++;
        mean += ((heating ? target : 20) - mean) / 15;
        System.arraycopy(history, 1, history, 0, HISTORY - 1);
        history[HISTORY - 1] = mean + 2 * Math.sin(seconds / 6.0) + 0.7 * Math.sin(seconds / 2.3);
    }
}

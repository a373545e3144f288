package org.panelwire.runtime.internal.device;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.Reason;
import org.panelwire.api.Status;
import org.panelwire.api.bus.Wiring;
import org.panelwire.api.driver.Model;
import org.panelwire.api.driver.SettingException;
import org.panelwire.common.settings.Spelling;
import org.panelwire.runtime.internal.link.Meter;
import org.panelwire.runtime.internal.link.Trace;
import org.panelwire.runtime.internal.settings.CommonSettings;
import org.panelwire.runtime.internal.settings.RawSettings;
import org.panelwire.runtime.internal.work.Alarm;

/** Follows one device's settings and the drivers, and tells its supervisor what to run. Used on the control lane. */
final class ConfiguredDevice {
    private static final Duration DRIVER_RETRY = Duration.ofSeconds(10);
    private static final Set<Path> TRACE_FILES = ConcurrentHashMap.newKeySet();

    private final Surroundings surroundings;
    private final Supervisor supervisor;
    private final Presence presence;
    private final Planner planner;
    private final Alarm retry;
    private RawSettings latest = RawSettings.of(Map.of());
    private String origin = "";
    private @Nullable RawSettings accepted;
    private @Nullable Plan plan;
    private @Nullable Wiring wiring;
    private @Nullable DeviceKind kind;

    ConfiguredDevice(String id, Surroundings surroundings) {
        this.surroundings = surroundings;
        supervisor = new Supervisor(id, surroundings);
        presence = supervisor.presence();
        planner = new Planner(id, surroundings);
        retry = new Alarm(surroundings.scheduler(), surroundings.reconsider());
    }

    Supervisor supervisor() {
        return supervisor;
    }

    /** @param note a sentence on where the settings come from, or nothing */
    void configure(RawSettings settings, String note) {
        latest = settings;
        origin = note;
        reconsider();
    }

    void reconsider() {
        List<String> notes = new ArrayList<>(List.of(origin));
        boolean driversLoading = surroundings.drivers().isLoading();
        try {
            adopt(latest);
        } catch (Refusal refusal) {
            if (refusal.status().reason() == Reason.NO_DRIVER && driversLoading) {
                return;
            }
            if (keepsFormerSettings()) {
                notes.add("The new settings were refused, so the former ones stay. " + refusal.getMessage());
            } else {
                refuse(refusal.status());
            }
        }
        if (plan != null) {
            notes.addAll(planner.objections());
            notes.addAll(surroundings.drivers().passedOver(plan.offer()));
        }
        presence.annotate(String.join(" ", notes).strip());
    }

    /** The result completes once the chip has been let go of. */
    CompletableFuture<Boolean> close() {
        retry.cancel();
        return supervisor.close().whenComplete((done, failure) -> {
            presence.meter().traceFile().ifPresent(TRACE_FILES::remove);
            presence.meter().traceTo(null);
        });
    }

    private boolean keepsFormerSettings() {
        if (accepted == null || accepted.equals(latest)) {
            return false;
        }
        try {
            adopt(accepted);
        } catch (Refusal refusal) {
            refuse(refusal.status());
        }
        return true;
    }

    private void adopt(RawSettings settings) throws Refusal {
        Plan next = planner.plan(settings, plan);
        if (!next.equals(plan)) {
            followTraceSetting(next);
            prepareEngine(next.model());
            presence.engine().apply(next);
            if (!next.wiring().equals(wiring)) {
                wiring = next.wiring();
                surroundings.wirings().wired(next.wiring());
            }
            plan = next;
            supervisor.run(next);
        }
        accepted = settings;
    }

    private void refuse(Status why) {
        plan = null;
        if (accepted == null) {
            String model = latest.values().asMap().getOrDefault(CommonSettings.MODEL.key(), "");
            presence.nameModel(Spelling.shorten(model));
            surroundings.drivers().offering(model).stream()
                    .findFirst()
                    .ifPresent(offer -> prepareEngine(offer.model()));
        }
        if (why.reason() == Reason.DRIVER_FAULT) {
            retry.ringBy(surroundings.scheduler().nanoTime() + DRIVER_RETRY.toNanos());
        }
        supervisor.suspend(why);
    }

    private void prepareEngine(Model model) {
        presence.nameModel(model.name());
        DeviceKind next = planner.kindOf(model).orElse(null);
        if (next != null && next != kind) {
            kind = next;
            presence.replaceEngine(next.newEngine(presence, model));
        }
    }

    private void followTraceSetting(Plan next) throws Refusal {
        Meter meter = presence.meter();
        Optional<Path> former = meter.traceFile();
        try {
            Optional<Path> file = next.settings()
                    .find(CommonSettings.TRACE)
                    .map(name -> Path.of(name).toAbsolutePath().normalize());
            if (file.equals(former)) {
                return;
            }
            if (file.filter(TRACE_FILES::contains).isPresent()) {
                throw SettingException.wrongValue("trace", file.get(), "another device records there");
            }
            meter.traceTo(file.map(path -> new Trace(path, next.model().name(), surroundings.scheduler()::nanoTime))
                    .orElse(null));
            former.ifPresent(TRACE_FILES::remove);
            file.ifPresent(TRACE_FILES::add);
        } catch (SettingException e) {
            throw new Refusal(Reason.BAD_SETTING, e.getMessage());
        } catch (InvalidPathException e) {
            throw new Refusal(Reason.BAD_SETTING, "The trace setting is not a path: " + e.getReason() + ".");
        }
    }
}

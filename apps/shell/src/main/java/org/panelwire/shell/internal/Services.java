package org.panelwire.shell.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.panelwire.api.Device;
import org.panelwire.api.display.Display;
import org.panelwire.api.display.Frame;
import org.panelwire.api.display.PixelDisplay;
import org.panelwire.api.input.InputDevice;

/** Finds what the commands work on. */
final class Services {
    private final BundleContext context;

    /** Kept while they last, as a display's handle that is given back loses its picture. */
    private final Map<ServiceReference<?>, Object> held = new ConcurrentHashMap<>();

    Services(BundleContext context) {
        this.context = context;
    }

    /** Returns the services of a type, which is a name because its package need not be installed. */
    Map<ServiceReference<?>, Object> all(String type) {
        held.keySet().removeIf(reference -> reference.getBundle() == null);
        Map<ServiceReference<?>, Object> found = new LinkedHashMap<>();
        try {
            ServiceReference<?>[] references = context.getServiceReferences(type, null);
            for (ServiceReference<?> reference : references == null ? new ServiceReference<?>[0] : references) {
                Object service = held.computeIfAbsent(reference, context::getService);
                if (service != null) {
                    found.put(reference, service);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return found;
    }

    /** Returns the services that are of a type, whichever of its subtypes they were registered as. */
    <T> Map<ServiceReference<?>, T> implementing(Class<T> type) {
        Map<ServiceReference<?>, T> found = new LinkedHashMap<>();
        for (Bundle bundle : context.getBundles()) {
            ServiceReference<?>[] references = bundle.getRegisteredServices();
            Stream.of(references == null ? new ServiceReference<?>[0] : references)
                    .flatMap(reference -> Stream.of((String[]) reference.getProperty(Constants.OBJECTCLASS)))
                    .filter(name -> name.startsWith(type.getPackageName() + "."))
                    .distinct()
                    .forEach(name -> all(name).forEach((reference, service) -> {
                        if (type.isInstance(service)) {
                            found.put(reference, type.cast(service));
                        }
                    }));
        }
        return found;
    }

    List<Device> devices() {
        return all(Device.class.getName()).values().stream()
                .map(Device.class::cast)
                .sorted(Comparator.comparing(Device::id))
                .toList();
    }

    Device device(String id) {
        List<Device> devices = devices();
        return devices.stream()
                .filter(device -> device.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Mistake("There is no device " + id + ". "
                        + (devices.isEmpty()
                                ? Reports.NO_DEVICES
                                : devices.stream()
                                        .map(Device::id)
                                        .collect(Collectors.joining(", ", "There are: ", ".")))));
    }

    Display display(String id) {
        Device device = device(id);
        if (device instanceof Display display) {
            return display;
        }
        throw new Mistake(
                device instanceof InputDevice
                        ? id + " is an input, not a display."
                        : device.status().message());
    }

    PixelDisplay pixels(String id) {
        Display display = display(id);
        if (display instanceof PixelDisplay pixels) {
            return pixels;
        }
        throw new Mistake(display.model() + " has no command that takes pixels, so it shows only text.");
    }

    /** Returns the device's emulated module, if it is a panel. */
    Optional<Emulated> emulated(String id) {
        return all("org.panelwire.simulator.Simulator").values().stream()
                .findFirst()
                .flatMap(simulator -> Emulated.Finder.find(simulator, id));
    }

    /** Returns the other bundles that hold a handle on a device. */
    List<String> users(Device device) {
        return held.entrySet().stream()
                .filter(entry -> entry.getValue().equals(device))
                .flatMap(entry ->
                        Stream.ofNullable(entry.getKey().getUsingBundles()).flatMap(Stream::of))
                .filter(bundle -> !bundle.equals(context.getBundle()))
                .map(Bundle::getSymbolicName)
                .sorted()
                .toList();
    }

    Frame read(Path file, Display display) {
        try {
            context.getBundle().loadClass("org.panelwire.imaging.ImageSequence");
        } catch (ClassNotFoundException e) {
            throw new Mistake("Showing an image needs the bundle panelwire-imaging.");
        }
        return ImageFile.read(file, display);
    }
}

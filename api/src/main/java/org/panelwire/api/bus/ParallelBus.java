package org.panelwire.api.bus;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** An 8-bit bus that is made of GPIO lines. Its {@link #name()} is {@code 6800} or {@code 8080}. */
@ConsumerType
public interface ParallelBus extends Bus {
    /**
     * Takes the lines, at their idle levels.
     *
     * @param owner the name that others see in a clash
     * @param data eight lines, D0 first
     * @param control the other lines by role: {@code dc} and perhaps {@code cs}; on 6800, {@code e} and perhaps
     *     {@code rw}; on 8080, {@code wr} and perhaps {@code rd}
     */
    ParallelDevice open(String owner, List<GpioLine> data, Map<String, GpioLine> control) throws BusException;
}

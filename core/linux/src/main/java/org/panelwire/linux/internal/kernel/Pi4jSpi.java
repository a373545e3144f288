package org.panelwire.linux.internal.kernel;

import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import com.sun.jna.Native;
import java.util.regex.Pattern;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.linux.internal.node.Node;

/**
 * SPI transfers through Pi4J's linuxfs provider. No Pi4J context is made, and so there is no service loading, mock
 * plugin, board detection, thread pool or register of IDs.
 */
final class Pi4jSpi {
    private static final Pattern KNOWN_NODES = Pattern.compile("spidev([0-6])\\.([0-2])");

    private Pi4jSpi() {}

    /**
     * Pi4J has names for only these controllers and chip selects, and takes any other for 0. It also passes ioctl's
     * request as 64 bits, which shifts the arguments on a 32-bit machine.
     */
    static boolean reaches(String name, int pointerSize) {
        return pointerSize == Long.BYTES && KNOWN_NODES.matcher(name).matches();
    }

    /** Opens the node again, for as long as the descriptor is open. */
    static Spidev.Sender open(Node node, Descriptor descriptor, int clockHz, int mode) throws BusException {
        String name = node.name();
        SpiConfig config = SpiConfig.newBuilder(null)
                .bus(SpiBus.getByNumber(name.charAt(name.length() - 3) - '0'))
                .chipSelect(SpiChipSelect.getByNumber(name.charAt(name.length() - 1) - '0'))
                .mode(SpiMode.getByNumber(mode))
                .baud(clockHz)
                .build();
        var spi = new LinuxFsSpi(new LinuxFsSpiProviderImpl(), config);
        descriptor.use(fd -> {
            try {
                spi.open();
            } catch (RuntimeException e) {
                throw new BusException(Reason.BUS_FAULT, "Could not open " + name + ". " + e.getMessage(), e);
            }
            descriptor.closeWith(spi::close);
            return 0;
        });
        // A write that fails returns 0 and throws nothing.
        return (fd, bytes, offset, length) -> {
            int sent = spi.write(bytes, offset, length);
            return sent > 0 ? sent : -Native.getLastError();
        };
    }
}

package org.panelwire.linux.internal.kernel;

import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CConfigBuilder;
import com.pi4j.library.linuxfs.LinuxFile;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2C;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CBus;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProviderImpl;
import java.nio.file.Files;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.bus.BusException;
import org.panelwire.linux.internal.node.Errno;
import org.panelwire.linux.internal.node.Node;
import org.slf4j.LoggerFactory;

/** I2C transactions through Pi4J, whose native library exists only for ARM. Like {@link Pi4jSpi}, it has no context. */
final class Pi4jI2c implements I2cAddress.Exchange {
    /** Pi4J builds a combined transaction in 2048 bytes, of which the headers take up to 32. */
    private static final int LONGEST_COMBINED = 2000;

    private static final int LAST_ERRNO = 133;
    private static final AtomicBoolean UNLOADABLE = new AtomicBoolean();

    private final LinuxFsI2C device;
    private final I2cAddress.Exchange direct;

    private Pi4jI2c(LinuxFsI2C device, I2cAddress.Exchange direct) {
        this.device = device;
        this.direct = direct;
    }

    /**
     * Opens the node again, for as long as the descriptor is open.
     *
     * @param direct serves what Pi4J cannot, and everything if Pi4J's library does not load
     */
    static I2cAddress.Exchange open(Node node, Descriptor descriptor, int address, I2cAddress.Exchange direct)
            throws BusException {
        // Pi4J insists on sysfs, which a container may hide.
        if (UNLOADABLE.get() || !Files.isDirectory(node.host().sys("bus/i2c/devices/" + node.name()))) {
            return direct;
        }
        I2CConfig config = I2CConfigBuilder.newInstance(null)
                .bus(Integer.parseInt(node.name().substring("i2c-".length())))
                .device(address)
                .build();
        var opened = new AtomicReference<LinuxFsI2C>();
        try {
            descriptor.use(fd -> {
                var bus = new LinuxFsI2CBus(config);
                descriptor.closeWith(bus::close);
                var device = new LinuxFsI2C(bus, new LinuxFsI2CProviderImpl(), config);
                // Select the address now. Pi4J tries only once, and after a failure would write to address 0.
                device.execute(() -> 0);
                opened.set(device);
                return 0;
            });
            return new Pi4jI2c(Objects.requireNonNull(opened.get()), direct);
        } catch (LinkageError e) {
            if (!UNLOADABLE.getAndSet(true)) {
                LoggerFactory.getLogger(Pi4jI2c.class)
                        .info("Pi4J's library did not load, so I2C is direct: {}", e.toString());
            }
            return direct;
        } catch (RuntimeException e) {
            throw node.failure("open", errno(e));
        }
    }

    @Override
    public int run(int fd, byte @Nullable [] request, byte @Nullable [] reply) {
        int written = request == null ? 0 : request.length;
        int wanted = reply == null ? 0 : reply.length;
        try {
            if (request != null && reply == null && written > 0) {
                return device.write(request, 0, written);
            }
            if (request == null && reply != null && wanted > 0) {
                return device.read(reply, 0, wanted) == wanted ? wanted : -Errno.EIO;
            }
            if (written > 0 && wanted > 0 && written + wanted <= LONGEST_COMBINED) {
                // This ignores its offset, so it is only ever given 0.
                return device.readRegister(request, reply, 0, wanted);
            }
            // Pi4J would send nothing for an empty message, and so find a chip at every address.
            return direct.run(fd, request, reply);
        } catch (RuntimeException e) {
            return -errno(e);
        }
    }

    /** Digs the error's number out of Pi4J's wrappers. Plain reads and writes leave only its text, in any language. */
    static int errno(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof LinuxFile.LinuxFileException numbered) {
            return numbered.getCode();
        }
        String text = root.getMessage();
        return IntStream.rangeClosed(1, LAST_ERRNO)
                .filter(errno -> LibC.strerror(errno).equals(text))
                .findFirst()
                .orElse(Errno.EIO);
    }
}

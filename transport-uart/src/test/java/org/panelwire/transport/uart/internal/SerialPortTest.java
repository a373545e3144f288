package org.panelwire.transport.uart.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panelwire.api.Reason;
import org.panelwire.api.bus.BusException;
import org.panelwire.api.bus.SerialBus;
import org.panelwire.api.bus.SerialDevice;
import org.panelwire.transport.uart.testing.PseudoTerminal;
import org.panelwire.transport.uart.testing.RealUart;

@EnabledOnOs(value = OS.LINUX, disabledReason = "The transport is for Linux.")
class SerialPortTest {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final byte[] BUSY_QUERY = HexFormat.of().parseHex("55003ee0");

    /** Far more than a pseudo-terminal holds, so that the write blocks. */
    private static final byte[] FLOOD = new byte[1 << 20];

    private final RealUart uart = new RealUart();
    private final PseudoTerminal module = new PseudoTerminal();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        uart.close();
        module.close();
    }

    private static void assertFails(Reason reason, String words, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        BusException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    /** Runs the action once a write is under way. */
    private CompletableFuture<Void> midWrite(Runnable action) {
        return CompletableFuture.runAsync(() -> {
            assertThat(module.receive(100, PATIENCE)).isNotEmpty();
            action.run();
        });
    }

    @Test
    void carriesEveryByteValueBothWays() throws BusException {
        byte[] bytes = new byte[258];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) i);
        SerialDevice port = uart.wire(module).open(57600);

        port.write(bytes, 2, 256, PATIENCE);
        assertThat(module.receiveAll(256, PATIENCE)).isEqualTo(Arrays.copyOfRange(bytes, 2, 258));

        module.send(Arrays.copyOfRange(bytes, 2, 258));
        byte[] heard = {0, 1};
        heard = Arrays.copyOf(heard, 258);
        for (int at = 2; at < heard.length; ) {
            at += port.read(heard, at, Math.min(100, heard.length - at), PATIENCE);
        }
        assertThat(heard).isEqualTo(bytes);
    }

    @Test
    void whatIsWrittenJustBeforeClosingArrives() throws BusException {
        try (SerialDevice port = uart.wire(module).open(57600)) {
            port.write(BUSY_QUERY, 0, 4, PATIENCE);
        }
        assertThat(module.receiveAll(4, PATIENCE)).isEqualTo(BUSY_QUERY);
    }

    @Test
    void aSilentReadEndsAtItsDeadlineAndNotAtTheNextTenthOfASecond() throws BusException {
        SerialDevice port = uart.wire(module).open(57600);
        long quickest = Long.MAX_VALUE;
        for (int i = 0; i < 20; i++) {
            long start = System.nanoTime();
            assertThat(port.read(new byte[1], 0, 1, Duration.ofMillis(5))).isZero();
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        assertThat(Duration.ofNanos(quickest)).isBetween(Duration.ofMillis(5), Duration.ofMillis(90));
        assertThat(port.read(new byte[1], 0, 1, Duration.ZERO)).isZero();
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aWriteThatNoOneTakesEndsAtItsDeadline() throws BusException {
        SerialBus bus = uart.wire(module);
        SerialDevice port = bus.open(57600);
        assertFails(Reason.BUS_FAULT, "within 50 ms", () -> port.write(FLOOD, 0, FLOOD.length, Duration.ofMillis(50)));
        port.close();
        bus.open(57600).close();
    }

    @Test
    void aPortThatVanishesMidWriteReturnsElsewhereUnderItsSymlink() throws IOException {
        Path link = module.linkFrom(folder.resolve("by-id/usb-panel"));
        uart.listener().wired(RealUart.wiring("sign", link));
        SerialBus first = uart.busAt(module.path()).orElseThrow();
        SerialDevice port = first.open(57600);
        try (var returned = new PseudoTerminal()) {
            var unplugging = midWrite(module::close);
            assertFails(Reason.NO_BUS, "has gone", () -> port.write(FLOOD, 0, FLOOD.length, PATIENCE));
            unplugging.join();
            await().until(() -> uart.busAt(module.path()).isEmpty());
            assertFails(Reason.NO_BUS, "has gone", () -> first.open(57600));

            Files.delete(link);
            Files.delete(link.getParent());
            returned.linkFrom(link);
            await().until(() -> uart.busAt(returned.path()).isPresent());
            uart.busAt(returned.path()).orElseThrow().open(57600).write(BUSY_QUERY, 0, 4, PATIENCE);
            assertThat(returned.receiveAll(4, PATIENCE)).isEqualTo(BUSY_QUERY);
        }
    }

    @Test
    void aVanishedPortIsNotMistakenForASilentOne() throws BusException {
        SerialDevice port = uart.wire(module).open(57600);
        module.close();
        assertFails(Reason.NO_BUS, "has gone", () -> port.read(new byte[1], 0, 1, PATIENCE));
    }

    @Test
    void stoppingTheTransportFreesABlockedWrite() throws BusException {
        SerialDevice port = uart.wire(module).open(57600);
        var stopping = midWrite(uart::close);
        assertFails(Reason.NO_BUS, "has gone", () -> port.write(FLOOD, 0, FLOOD.length, Duration.ofDays(1)));
        stopping.join();
    }

    @Test
    void aPortHasOneOwner() throws BusException {
        SerialBus bus = uart.wire(module);
        SerialDevice port = bus.open(57600);
        assertFails(Reason.IN_USE, "in use by another device of this program", () -> bus.open(57600));
        port.close();
        port.close();
        assertFails(Reason.NO_BUS, "closed", () -> port.write(BUSY_QUERY, 0, 4, PATIENCE));
        bus.open(57600).close();
    }

    @Test
    void offersAPathOnlyWhileSettingsNameItAndOnlyIfItIsATerminal() throws IOException {
        Path file = Files.createFile(folder.resolve("notes.txt"));
        for (Object bus : List.of(file, "/dev/null", "no\0path", "")) {
            uart.listener().wired(RealUart.wiring("wrong " + bus, bus));
        }
        assertThat(uart.busAt(file)).isEmpty();
        assertThat(uart.busAt(Path.of("/dev/null"))).isEmpty();

        uart.listener().wired(RealUart.wiring("a", module.path()));
        uart.listener().wired(RealUart.wiring("b", module.linkFrom(folder.resolve("link"))));
        uart.listener().unwired("a");
        assertThat(uart.busAt(module.path())).isPresent();
        uart.listener().unwired("b");
        await().until(() -> uart.busAt(module.path()).isEmpty());
    }

    @Test
    void nativeCodeIsLoadedFromAPrivateFolderThatIsGoneAgain() throws IOException {
        uart.wire(module).open(57600).close();
        assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
                .filteredOn(line -> line.contains("libjSerialComm"))
                .isNotEmpty()
                .allMatch(line -> line.contains("/panelwire-serial") && line.endsWith("(deleted)"));
        assertThat(System.getProperty("jSerialComm.library.path")).isNull();
    }
}

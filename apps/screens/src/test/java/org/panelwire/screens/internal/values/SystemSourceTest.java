package org.panelwire.screens.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SystemSourceTest {
    @TempDir
    Path root;

    @Test
    void readsWhatTheKernelOffers() throws IOException {
        write("proc/sys/kernel/hostname", "gateway\n");
        write("proc/uptime", "93784.12 1000.00\n");
        write("proc/loadavg", "0.42 0.30 0.10 1/99 1234\n");
        write("proc/meminfo", "MemTotal:  1000 kB\nMemFree:  100 kB\nMemAvailable:  750 kB\n");
        write("sys/class/thermal/thermal_zone0/temp", "47536\n");
        assertThat(read("10.0.0.2", "10.1.0.2"))
                .isEqualTo(Map.of(
                        "host",
                        "gateway",
                        "uptime",
                        "1d 2h",
                        "load",
                        "0.42",
                        "memory",
                        "25",
                        "temperature",
                        "48",
                        "ip",
                        "10.0.0.2",
                        "addresses",
                        "10.0.0.2 10.1.0.2",
                        "date",
                        "2026-03-04",
                        "time",
                        "05:06"));
    }

    @Test
    void leavesOutWhatIsMissingOrGarbled() throws IOException {
        write("sys/class/thermal/thermal_zone0/temp", "N/A");
        assertThat(read()).containsOnlyKeys("ip", "addresses", "date", "time").containsEntry("ip", "no network");
    }

    @Test
    void prefersTheAddressesThatOthersCanReach() throws IOException {
        Map<String, List<InetAddress>> all = new HashMap<>();
        all.put("lo", addresses("127.0.0.1", "::1"));
        all.put("eth0", addresses("169.254.3.4", "fe80::1"));
        assertThat(Addresses.useful(all)).containsExactly("169.254.3.4");
        all.put("docker0", addresses("172.17.0.1"));
        all.put("wwan0", addresses("2001:db8:0:0:0:0:0:10"));
        assertThat(Addresses.useful(all)).containsExactly("2001:db8::10");
        all.put("wlan0", addresses("192.168.1.5"));
        all.put("eth1", addresses("10.0.0.2"));
        assertThat(Addresses.useful(all)).containsExactly("10.0.0.2", "192.168.1.5");
    }

    private static List<InetAddress> addresses(String... literals) throws IOException {
        List<InetAddress> addresses = new ArrayList<>();
        for (String literal : literals) {
            addresses.addAll(List.of(InetAddress.getAllByName(literal)));
        }
        return addresses;
    }

    private Map<String, String> read(String... addresses) {
        SystemSource source =
                new SystemSource(root, () -> List.of(addresses), () -> LocalDateTime.of(2026, 3, 4, 5, 6, 7));
        Map<String, String> all = new HashMap<>(source.urgent());
        all.putAll(source.leisurely());
        return all;
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}

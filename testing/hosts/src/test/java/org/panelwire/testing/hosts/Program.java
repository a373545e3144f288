package org.panelwire.testing.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A process that a test types into and reads. */
final class Program implements AutoCloseable {
    private final Path log;
    private final Process process;

    Program(Path folder, Object... command) throws IOException {
        log = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Runs a command that must succeed, and returns what it printed. */
    static String run(Path folder, Object... command) throws Exception {
        try (Program program = new Program(folder, command)) {
            program.awaitSuccess();
            return program.output();
        }
    }

    static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    static ConditionFactory soon() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(60));
    }

    long pid() {
        return process.pid();
    }

    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    void awaitOutput(String text) throws IOException {
        soon().until(() -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
    }

    void awaitSuccess() throws Exception {
        assertThat(process.waitFor(100, TimeUnit.SECONDS))
                .as("ended: %s", output())
                .isTrue();
        assertThat(process.exitValue()).as(output()).isZero();
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        System.out.print(output());
    }
}

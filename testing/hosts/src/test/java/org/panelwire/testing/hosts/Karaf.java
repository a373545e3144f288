package org.panelwire.testing.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A new Karaf with no repository to download from, driven through its own console. */
final class Karaf implements AutoCloseable {
    private static final Pattern BUNDLE = Pattern.compile("mvn:[\\w.-]+/[\\w.-]+/[\\w.-]+");

    private final Path home;

    private final Program console;
    private int commands;

    Karaf(Path home, String framework) throws Exception {
        this.home = home;
        Program.run(home, "tar", "xzf", System.getProperty("karaf.archive"), "--strip-components=1");
        append("custom.properties", "karaf.framework = " + framework);
        append(
                "org.ops4j.pax.url.mvn.cfg",
                "org.ops4j.pax.url.mvn.repositories = " + home.resolve("system").toUri() + "@id=offline",
                "org.ops4j.pax.url.mvn.localRepository = " + home.resolve("empty"));
        // These extras are of no use to us, and not every Maven repository can supply them.
        Files.writeString(home.resolve("etc/org.apache.karaf.features.xml"), """
                <featuresProcessing xmlns="http://karaf.apache.org/xmlns/features-processing/v1.0.0">
                  <blacklistedBundles>
                    <bundle>mvn:org.apache.karaf.scr/*</bundle>
                    <bundle>mvn:org.apache.felix/org.apache.felix.inventory</bundle>
                    <bundle>mvn:org.apache.felix/org.apache.felix.webconsole.plugins.ds</bundle>
                  </blacklistedBundles>
                </featuresProcessing>""");
        // Their fixed ports may be another program's.
        Path boot = home.resolve("etc/org.apache.karaf.features.cfg");
        Files.writeString(boot, Files.readString(boot).replaceAll("(?m)^ +(ssh|management)/.*\n", ""));
        console = new Program(
                home, "env", "JAVA_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", "TERM=dumb", "bin/karaf");
    }

    /** Until the boot features are in, the console lacks most commands. */
    void awaitStart() throws IOException {
        console.awaitOutput("@root()>");
        Program.soon()
                .until(() -> log().contains("Registering commands for bundle org.apache.karaf.system.core")
                        && log().contains("| Done."));
    }

    void awaitFeature(String name) {
        Pattern done = Pattern.compile("(?s)Adding features: " + name + "/.*\\| Done\\.");
        Program.soon().until(() -> done.matcher(log()).find());
    }

    long pid() {
        return console.pid();
    }

    /** Adds lines to a file in etc/, all at once. */
    void append(String file, String... lines) throws IOException {
        Files.writeString(
                home.resolve("etc").resolve(file),
                "\n" + String.join("\n", lines) + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** Installs some of Karaf's own features, from the jars that the build has downloaded for them. */
    void installOwn(String features) throws IOException {
        Path downloads = Path.of(System.getProperty("karaf.archive")).getParent();
        try (Stream<Path> files = Files.walk(home.resolve("system"))) {
            for (Path xml : files.filter(file -> file.toString().endsWith("-features.xml"))
                    .toList()) {
                for (MatchResult url :
                        BUNDLE.matcher(Files.readString(xml)).results().toList()) {
                    Path place = Features.place(url.group());
                    Path jar = downloads.resolve(place.getFileName());
                    Path copy = home.resolve("system").resolve(place.subpath(1, place.getNameCount()));
                    if (Files.exists(jar) && !Files.exists(copy)) {
                        Files.createDirectories(copy.getParent());
                        Files.copy(jar, copy);
                    } else if (url.group().contains("/pax-web-compatibility-servlet31/")) {
                        Files.createDirectories(copy.getParent());
                        writeServletFragment(copy);
                    }
                }
            }
        }
        install(features);
    }

    /** Jetty 9 needs Servlet 4 to be exported as 3.1 too. Not every Maven repository has Pax Web's fragment for that. */
    private static void writeServletFragment(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "test.servlet31",
                        "Bundle-Version",
                        "1",
                        "Fragment-Host",
                        "jakarta.servlet-api",
                        "Export-Package",
                        "javax.servlet;javax.servlet.annotation;javax.servlet.descriptor;javax.servlet.http;version=3.1")
                .forEach(manifest.getMainAttributes()::putValue);
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    void install(String features) throws IOException {
        assertThat(run("feature:install " + features)).doesNotContain("Error");
    }

    void deploy(Path file) throws IOException {
        Files.move(
                Files.copy(file, home.resolve("arriving")),
                home.resolve("deploy").resolve(file.getFileName()));
    }

    /** Returns what a command prints, without colours. */
    String run(String command) throws IOException {
        int before = console.output().length();
        commands++;
        console.type(command);
        console.type("echo end' 'of' '" + commands); // the quotes tell its output from its echo
        console.awaitOutput("end of " + commands);
        return console.output().substring(before).replaceAll("\\e\\[[\\d;?]*[a-zA-Z]", "");
    }

    String log() throws IOException {
        return Files.readString(home.resolve("data/log/karaf.log"));
    }

    void stop() throws Exception {
        console.type("system:shutdown -f");
        console.awaitSuccess();
    }

    @Override
    public void close() throws IOException {
        console.close();
        System.out.print(log());
    }
}

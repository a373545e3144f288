import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/**
 * Drops drivers for 128 x 64 I2C panels into a running distribution, and looks at the emulated glass over HTTP.
 *
 * <p>Usage: {@code java DropIn.java PANELWIRE HOME MODEL=JAR...}
 */
final class DropIn implements AutoCloseable {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private record Driver(String model, Path jar) {}

    private final HttpClient client = HttpClient.newHttpClient();
    private final Path home;
    private final Path log;
    private final Process process;

    private DropIn(String panelwire, Path home, String... options) throws IOException {
        this.home = home;
        Files.createDirectories(home.resolve("etc"));
        Files.createDirectories(home.resolve("deploy"));
        log = home.resolve("log");
        List<String> command = new ArrayList<>(List.of(panelwire, "run", "--home", home.toString(), "--port", "0"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    public static void main(String[] arguments) throws Exception {
        List<Driver> drivers = List.of(arguments).subList(2, arguments.length).stream()
                .map(pair -> pair.split("=", 2))
                .map(pair -> new Driver(pair[0], Path.of(pair[1])))
                .toList();
        try (DropIn simulated = new DropIn(arguments[0], Path.of(arguments[1], "simulated"), "--simulate");
                DropIn real = new DropIn(arguments[0], Path.of(arguments[1], "real"))) {
            for (Driver driver : drivers) {
                simulated.drawsAndRecovers(driver, "i2c-" + drivers.indexOf(driver));
                real.loadsWithNoSimulator(driver);
            }
        }
    }

    private void drawsAndRecovers(Driver driver, String bus) throws Exception {
        String id = driver.model();
        configure(id, bus);
        await(id + " to wait for a driver", () -> device(id).contains("\"offline\""));
        deploy(driver);
        await(id + " to come online", () -> device(id).contains("\"online\""));

        BufferedImage picture = show(id);
        await("the picture on " + id, () -> isOnGlass(id, picture));
        send("POST", "simulator/" + id + "/unplug", new byte[0]);
        await(id + " to be missed", () -> device(id).contains("\"offline\""));
        send("POST", "simulator/" + id + "/plug", new byte[0]);
        await("the picture to return to " + id, () -> isOnGlass(id, picture));

        Files.delete(home.resolve("deploy").resolve(driver.jar().getFileName()));
        await(id + " to lose its driver", () -> !device(id).contains("\"online\""));
        deploy(driver);
        await("the picture on " + id + " under a new driver", () -> isOnGlass(id, picture));
        expectCleanLog();
    }

    /** The jar holds an emulator, which must not get in the way on a gateway that has no simulator. */
    private void loadsWithNoSimulator(Driver driver) throws Exception {
        configure(driver.model(), home.resolve("i2c-absent").toString());
        deploy(driver);
        await(
                driver.model() + " to get its driver",
                () -> Pattern.compile("\"driver\": ?\"[^\"]+/")
                        .matcher(device(driver.model()))
                        .find());
        expectCleanLog();
    }

    private void configure(String model, String bus) throws IOException {
        Files.writeString(
                home.resolve("etc/panelwire.device-" + model + ".cfg"),
                "model = " + model + "\nbus = " + bus + "\nrotation = 90\nrefresh.seconds = 1\n");
    }

    private void deploy(Driver driver) throws IOException {
        Files.copy(driver.jar(), home.resolve("deploy").resolve(driver.jar().getFileName()));
    }

    /** Shows noise that is as tall as the glass is wide. */
    private BufferedImage show(String id) throws Exception {
        BufferedImage picture = new BufferedImage(HEIGHT, WIDTH, BufferedImage.TYPE_BYTE_GRAY);
        int[] pixels =
                new Random(1).ints(WIDTH * HEIGHT, 0, 2).map(bit -> 255 * bit).toArray();
        picture.getRaster().setPixels(0, 0, HEIGHT, WIDTH, pixels);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        send("PUT", "displays/" + id + "/image", png.toByteArray());
        return picture;
    }

    private boolean isOnGlass(String id, BufferedImage picture) throws Exception {
        byte[] png = send("GET", "simulator/" + id + "/glass.png", new byte[0]);
        Raster glass = ImageIO.read(new ByteArrayInputStream(png)).getRaster();
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                if (glass.getSample(x, y, 0) != picture.getRaster().getSample(y, WIDTH - 1 - x, 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns one device's JSON, from its ID to the next device's. */
    private String device(String id) throws Exception {
        for (String part : new String(send("GET", "devices", new byte[0]), UTF_8).split("\"id\": ?")) {
            if (part.startsWith("\"" + id + "\"")) {
                return part;
            }
        }
        throw new IOException("The device " + id + " is not listed.");
    }

    private byte[] send(String method, String route, byte[] body) throws Exception {
        Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+").matcher(Files.readString(log));
        if (!address.find()) {
            throw new IOException("Panelwire has not given its address.");
        }
        HttpResponse<byte[]> response = client.send(
                HttpRequest.newBuilder(URI.create(address.group() + "/api/" + route))
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                        .timeout(PATIENCE)
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(method + " " + route + " gave " + new String(response.body(), UTF_8));
        }
        return response.body();
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        IOException last = null;
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (process.isAlive() && System.nanoTime() - end < 0) {
            try {
                if (condition.call()) {
                    return;
                }
            } catch (IOException notYet) {
                last = notYet;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("Gave up waiting for " + what + ". Panelwire said:\n" + Files.readString(log), last);
    }

    private void expectCleanLog() throws IOException {
        if (Pattern.compile("ERROR|Exception|Error\\b")
                .matcher(Files.readString(log))
                .find()) {
            throw new AssertionError("Panelwire logged an error:\n" + Files.readString(log));
        }
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}

package org.infill.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.infill.io.input.PanelFile;
import org.infill.io.input.PushoverFile;
import org.infill.pushover.Pushover;

/** The pushover beside OpenSees, on one core and on two, and with ten times the walls. */
final class PushoverRows {
    private static final Path FIVE_STOREYS =
            Path.of("bench", "five-storeys.yaml").toAbsolutePath();
    private static final Path SOLID = Path.of("examples", "solid.yaml").toAbsolutePath();
    private static final Path SCRIPT =
            Path.of("bench", "peers", "solid_wall.tcl").toAbsolutePath();
    private static final List<String> ONE_CORE = List.of("taskset", "-c", "0");

    /** The peer's wall has no bed joints, so it checks the load only roughly. */
    private static final double AGREEMENT = 0.1;

    private static final int ROUNDS = 7;

    private PushoverRows() {}

    /** Whole processes. They take turns, so that a slow minute of the machine falls on all alike. */
    static void besideOpenSees() throws IOException {
        String folder = System.getenv()
                .getOrDefault("OPENSEES", System.getProperty("user.home") + "/.cache/infill/opensees/bin");
        Path openSees = Path.of(folder, "OpenSees").toAbsolutePath();
        if (!Files.isExecutable(openSees)) {
            System.out.println("MISSING: OpenSees (in the folder $OPENSEES)");
            return;
        }
        Child.run(Benchmark.INFILL, "--version");
        List<Double> peer = new ArrayList<>();
        List<Double> bay = new ArrayList<>();
        List<Double> frame = new ArrayList<>();
        Path peak = Child.WORK.resolve("peak.txt");
        for (int round = 0; round < ROUNDS; round++) {
            Files.deleteIfExists(peak);
            peer.add(Child.run(openSees, SCRIPT).seconds());
            bay.add(Child.run(Benchmark.INFILL, "pushover", SOLID).seconds());
            if (round % 3 == 0) {
                frame.add(Child.run(Benchmark.INFILL, "pushover", FIVE_STOREYS).seconds());
            }
        }
        PushoverFile solid = PushoverFile.of(PanelFile.read(SOLID));
        Benchmark.agreed(
                "OpenSees",
                Optional.of(new Peers.Answer(median(peer), Double.parseDouble(Files.readString(peak)))),
                Pushover.of(solid.panel().bay(), solid.resistance(), solid.drift())
                        .peak()
                        .horizontalLoad(),
                AGREEMENT);
        Benchmark.faster("OpenSees over our whole pushover", median(peer), median(bay), 3.5);
        Benchmark.slower("Our pushover of five storeys over that OpenSees run", median(frame), median(peer), 4);
    }

    /** Whole processes in a heap of 2 GB, which take turns. */
    static void ofAssessment() throws IOException {
        Path shaken = Files.writeString(
                Child.WORK.resolve("shaken.yaml"),
                Files.readString(FIVE_STOREYS)
                        + "mass: {floors: [80, 80, 80, 80, 65]}\nseismic: {ag: 0.25, ground: B}\n");
        List<Double> times = Benchmark.inTurn(
                () -> Child.run("env", "JAVA_OPTS=-Xmx2g", Benchmark.INFILL, "assess", shaken)
                        .seconds(),
                () -> Child.run("env", "JAVA_OPTS=-Xmx2g", Benchmark.INFILL, "pushover", shaken)
                        .seconds());
        Benchmark.slower("Five storeys assessed, over their pushover", times.get(0), times.get(1), 2);
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    /** One push in a warm JVM. The growth is measured on one core, so that it is the method's own. */
    static void ofWalls() throws IOException {
        if (!Benchmark.hasTwoCores()) {
            return;
        }
        Files.writeString(Child.WORK.resolve("pushed.yaml"), Files.readString(FIVE_STOREYS));
        Child one = Warm.run(ONE_CORE, "pushfile", 5);
        Child two = Warm.run(List.of("taskset", "-c", "0,1"), "pushfile", 5);
        Benchmark.agreed(
                "The hash of the curve on one core", Optional.of(new Peers.Answer(0, one.number(1))), two.number(1), 0);
        Benchmark.faster("One push of five storeys on one core over two", one.number(0), two.number(0), 1.6);
        Child few = Warm.run(ONE_CORE, "push4walls", 9);
        Child many = Warm.run(ONE_CORE, "push40walls", 2);
        System.out.printf(
                Locale.ROOT,
                "A push of %.1f times the walls takes %.1f times as long (%.3g s, %.3g s), and holds %.1f times the memory (%.3g MB, %.3g MB)%n",
                many.number(1) / few.number(1),
                many.number(0) / few.number(0),
                many.number(0),
                few.number(0),
                many.number(2) / few.number(2),
                many.number(2) / 1e6,
                few.number(2) / 1e6);
    }
}

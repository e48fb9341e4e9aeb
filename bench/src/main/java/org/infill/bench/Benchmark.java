package org.infill.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.infill.bay.Analysis;
import org.infill.bay.FeModel;
import org.infill.fem.Kernels;
import org.infill.fem.TiedSystem;
import org.infill.io.input.PanelFile;
import org.infill.strength.internal.Figures;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs Infill and its peers in turn and prints ratios. It stops if their answers differ; a missed target is only reported. */
public final class Benchmark {
    private static final List<String> PARTS = List.of(
            "process",
            "stepped",
            "movement",
            "cholmod",
            "scaling",
            "pushover",
            "opensees",
            "assess",
            "walls",
            "frames",
            "sweep",
            "orbit",
            "kernels");
    static final Path INFILL = Path.of("bin", "infill").toAbsolutePath();

    /** The element sizes that give about 16,000 and 165,000 unknowns. */
    private static final double COARSE = 112.5;

    private static final double FINE = 31.1;

    private static final int TURNS = 3;

    private Benchmark() {}

    public static void main(String[] args) throws IOException, RunnerException {
        for (String part : args.length == 0 ? PARTS : List.of(args)) {
            switch (part) {
                case "process" -> process();
                case "stepped" -> stepped();
                case "movement" -> movement();
                case "cholmod" -> {
                    cholmod(COARSE, 100);
                    cholmod(FINE, 10);
                }
                case "pushover" -> {
                    pushover();
                    pushFrame();
                }
                case "opensees" -> PushoverRows.besideOpenSees();
                case "assess" -> PushoverRows.ofAssessment();
                case "walls" -> PushoverRows.ofWalls();
                case "frames" -> frames();
                case "scaling" -> scaling();
                case "sweep" -> sweep();
                case "orbit" ->
                    atLeast(
                            "Frames a second in the 3D view",
                            50 / Warm.run(List.of(), "orbit", 3).number(0),
                            20,
                            "900 x 600");
                case "kernels" -> kernels();
                default -> throw new IllegalArgumentException("no part is called " + part + "; there are " + PARTS);
            }
        }
    }

    private static void process() throws IOException {
        Files.writeString(
                Files.createDirectories(Child.WORK).resolve("bay.yaml"),
                Files.readString(Path.of("examples", "solid.yaml")) + "mesh: {size: 100}\n");
        Child.run(INFILL, "--version");
        Analysis ours =
                Analysis.of(PanelFile.read(Child.WORK.resolve("bay.yaml")).bay());
        double stiffness = ours.response().stiffness();
        Optional<Peers.Answer> calculix = agreed("CalculiX (calculix-ccx)", Peers.calculix(ours, 100), stiffness, 0.01);
        double whole =
                Child.median(21, INFILL, "analyse", "bay.yaml", "--lang", "en").seconds();
        double pushed = Child.median(
                        3, INFILL, "pushover", Path.of("examples", "solid.yaml").toAbsolutePath())
                .seconds();
        double reinforced = Child.median(
                        3,
                        INFILL,
                        "pushover",
                        Path.of("examples", "reinforced.yaml").toAbsolutePath())
                .seconds();
        Optional<Peers.Answer> getfem = agreed("GetFEM (python3-getfem)", Peers.getfem(ours), stiffness, 0.01);
        Child warm = Warm.run(List.of(), 100, 100);
        agreed("The warm run", Optional.of(new Peers.Answer(0, warm.number(2))), stiffness, 1e-9);
        calculix.ifPresent(peer -> faster("CalculiX over our whole process", peer.seconds(), whole, 30));
        calculix.ifPresent(peer -> faster("CalculiX over our whole pushover", peer.seconds(), pushed, 4));
        calculix.ifPresent(peer -> faster("The same, in a reinforced frame", peer.seconds(), reinforced, 4));
        getfem.ifPresent(peer -> faster("GetFEM over our whole process", peer.seconds(), whole, 4));
        calculix.ifPresent(peer -> faster("CalculiX over our warm analysis", peer.seconds(), warm.number(0), 200));
    }

    private static void stepped() {
        List<Double> times = inTurn(warm("plain", 300), warm("gap", 100), warm("bond", 80), warm("vertical", 100));
        slower("With gaps over the plain bay, warm", times.get(1), times.get(0), 4);
        slower("With a bond", times.get(2), times.get(0), 8);
        slower("With vertical loads", times.get(3), times.get(0), 4);
    }

    private static DoubleSupplier warm(String job, int repeats) {
        return () -> Warm.run(List.of(), job, repeats).number(0);
    }

    /** The median seconds of each job. They take turns, so that a slow minute of the machine falls on all alike. */
    static List<Double> inTurn(DoubleSupplier... jobs) {
        double[][] seconds = new double[jobs.length][TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            for (int job = 0; job < jobs.length; job++) {
                seconds[job][turn] = jobs[job].getAsDouble();
            }
        }
        return Arrays.stream(seconds)
                .map(each -> Arrays.stream(each).sorted().toArray()[TURNS / 2])
                .toList();
    }

    /** Each command on one loaded bay with a settlement, over the same with none: with no H, and then with one. */
    private static void movement() throws IOException {
        Path work = Files.createDirectories(Child.WORK);
        for (int horizontal : new int[] {0, 100}) {
            String bay = """
                    panel: {length: 4500, height: 3000, thickness: 250}
                    masonry: {E: 3000, fv0: 0.2, ft: 0.25, fc: 5, unit_weight: 18}
                    load: {column: 300, horizontal: %s}
                    """.formatted(horizontal);
            Files.writeString(work.resolve("still.yaml"), bay);
            Files.writeString(work.resolve("moved.yaml"), bay + "movement: {settlement: 2}\n");
            for (String command : List.of("analyse", "pushover")) {
                slower(
                        command + " with a settlement over none, under H = " + horizontal + " kN",
                        Child.median(5, INFILL, command, "moved.yaml").seconds(),
                        Child.median(5, INFILL, command, "still.yaml").seconds(),
                        2);
            }
        }
    }

    private static void pushover() throws IOException {
        Child small = Warm.run(List.of(), "push250", 3);
        Child large = Warm.run(List.of(), "push83.4", 1);
        System.out.printf(
                Locale.ROOT,
                "A pushover of %.1f times the elements takes %.1f times as long (%s), and holds %.1f times the memory%n",
                large.number(1) / small.number(1),
                large.number(0) / small.number(0),
                seconds(large.number(0), small.number(0)),
                large.number(2) / small.number(2));
        if (hasTwoCores()) {
            Files.writeString(
                    Child.WORK.resolve("walls.csv"),
                    "panel.length,panel.height,panel.thickness,masonry.E,masonry.fv0,masonry.ft,masonry.fc\n"
                            + IntStream.range(0, 24)
                                    .mapToObj(row -> (4000 + 40 * row) + ",3000,250,3000,0.2,0.25,5\n")
                                    .collect(Collectors.joining()));
            double one = batch("0");
            String first = Files.readString(Child.WORK.resolve("pushed.csv"));
            double two = batch("0,1");
            agreed(
                    "The batch on one core",
                    Optional.of(new Peers.Answer(0, first.hashCode())),
                    Files.readString(Child.WORK.resolve("pushed.csv")).hashCode(),
                    0);
            faster("A batch of 24 pushovers on one core over two", one, two, 1.8);
        }
    }

    private static double batch(String cores) throws IOException {
        Files.deleteIfExists(Child.WORK.resolve("pushed.csv"));
        return Child.run("taskset", "-c", cores, INFILL, "batch", "walls.csv", "--pushover", "--out", "pushed.csv")
                .seconds();
    }

    private static void frames() {
        List<Double> times = inTurn(warm("plain", 300), warm("frame", 6), warm("bondedframe", 3));
        slower("4 bays by 8 storeys over one bay, warm, in 2 GB", times.get(1), times.get(0), 100);
        slower("Its 32 walls bonded, over no bond", times.get(2), times.get(1), 8);
    }

    private static void pushFrame() {
        slower(
                "A pushover of 4 bays by 8 storeys over one bay's",
                Warm.run(List.of(), "pushframe", 1).number(0),
                Warm.run(List.of(), "pushcell", 4).number(0),
                100);
    }

    private static void cholmod(double size, int repeats) throws IOException {
        FeModel model = Analysis.of(Warm.SOLID.withElementSize(size)).model();
        TiedSystem system = new TiedSystem(model.mesh(), model.supports(), model.springs(), model.racking());
        agreed("CHOLMOD (gcc, libsuitesparse-dev, libopenblas0-pthread)", Peers.cholmod(system), system.work(), 1e-6)
                .ifPresent(peer -> {
                    Child ours = Warm.run(List.of(), size, repeats);
                    atMost(
                            "Our contact analysis over one CHOLMOD factorisation",
                            ours.number(0) / peer.seconds(),
                            1.5,
                            seconds(ours.number(0), peer.seconds()) + ", " + (long) ours.number(1) + " unknowns");
                });
    }

    private static void scaling() {
        tenfold(Warm.run(List.of(), COARSE, 100), Warm.run(List.of(), FINE, 10));
        Child million = Warm.run(List.of(), 12.2, 3);
        tenfold(Warm.run(List.of(), 40.5, 15), million);
        atLeast("Millions of unknowns solved in a 4 GB heap", million.number(1) / 1e6, 1, "");
    }

    private static void tenfold(Child small, Child large) {
        String sizes = (long) large.number(1) + " over " + (long) small.number(1) + " unknowns: ";

        atMost(
                sizes + "memory held",
                large.number(3) / small.number(3),
                14,
                Figures.of(large.number(3) / 1e6, 3) + " MB, " + Figures.of(small.number(3) / 1e6, 3) + " MB");
    }

    static boolean hasTwoCores() {
        boolean has = Child.succeeds("taskset -c 1 true");
        if (!has) {
            System.out.println("MISSING: taskset (util-linux), or a second core");
        }
        return has;
    }

    private static void sweep() {
        if (!hasTwoCores()) {
            return;
        }
        Child one = Warm.run(List.of("taskset", "-c", "0"), "sweep", 8);
        Child two = Warm.run(List.of("taskset", "-c", "0,1"), "sweep", 8);
        agreed("The hash of the sweep on one core", Optional.of(new Peers.Answer(0, one.number(1))), two.number(1), 0);
        faster("A sweep on one core over two", one.number(0), two.number(0), 1.7);
    }

    private static void kernels() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            times.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore() / 1e3);
        }
        for (String kernel : List.of("cholesky", "lu")) {
            faster(
                    "EJML's dense " + kernel + " over ours",
                    times.getOrDefault(kernel + "Ejml", Double.NaN),
                    times.getOrDefault(kernel, Double.NaN),
                    1);
        }
    }

    static Optional<Peers.Answer> agreed(String peer, Optional<Peers.Answer> answer, double ours, double tolerance) {
        if (answer.isEmpty()) {
            System.out.println("MISSING: " + peer);
            return answer;
        }
        double difference = answer.get().value() / ours - 1;
        if (!(Math.abs(difference) <= tolerance)) {
            throw new IllegalStateException(peer + " gives " + answer.get().value() + " where we give " + ours);
        }
        System.out.printf(Locale.ROOT, "%s agrees, to %.1e%n", peer, Math.abs(difference));
        return answer;
    }

    static void faster(String what, double slow, double fast, double target) {
        atLeast(what, slow / fast, target, seconds(slow, fast));
    }

    static void slower(String what, double slow, double fast, double target) {
        atMost(what, slow / fast, target, seconds(slow, fast));
    }

    private static String seconds(double first, double second) {
        return Figures.of(first, 3) + " s, " + Figures.of(second, 3) + " s";
    }

    private static void atLeast(String what, double ratio, double target, String detail) {
        print(what, ratio, ">= " + Figures.of(target), ratio >= target, detail);
    }

    private static void atMost(String what, double ratio, double target, String detail) {
        print(what, ratio, "<= " + Figures.of(target), ratio <= target, detail);
    }

    private static void print(String what, double ratio, String target, boolean met, String detail) {
        System.out.printf(
                Locale.ROOT,
                "  %-54s %6s  %-7s %-6s  %s%n",
                what,
                Figures.of(ratio, 3),
                target,
                met ? "met" : "MISSED",
                detail);
    }
}

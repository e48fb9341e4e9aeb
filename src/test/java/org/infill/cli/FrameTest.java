package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.infill.bay.Bay;
import org.infill.bay.Contact;
import org.infill.bay.Frame;
import org.infill.bay.FrameResponse;
import org.infill.bay.Framework;
import org.infill.bay.Movement;
import org.infill.bay.Panel;
import org.infill.bay.Place;
import org.infill.calibration.Collapse;
import org.infill.calibration.Progress;
import org.infill.grid.FrameAnalysis;
import org.infill.grid.FramePush;
import org.infill.grid.MemberResult;
import org.infill.grid.StoreyResult;
import org.infill.io.input.FrameFile;
import org.infill.io.input.StructureFile;
import org.infill.pushover.Failure;
import org.infill.pushover.MemberStrength;
import org.infill.pushover.PushPoint;
import org.infill.pushover.Pushover;
import org.infill.pushover.Resistance;
import org.infill.visualization.picture.Plot;
import org.infill.visualization.sheet.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Frames of several bays and storeys, as a user runs them. */
class FrameTest {
    private static final String EXAMPLE = Run.example("open-ground-storey.yaml");
    private static final String MASONRY = "masonry: {E: 3000, fv0: 0.2, ft: 0.25, fc: 5}\n";
    private static final String TWO_BY_TWO = MASONRY + """
            grid: {bays: [4500, 3000], storeys: [3000, 3000]}
            mesh: {size: 750}
            walls:
              - {bay: 1, storey: 1, thickness: 120, interface: {friction: 0.2}}
              - {bay: 1, storey: 2, thickness: 250, openings: [{x: 1500, y: 900, width: 1500, height: 1200}]}
              - {bay: 2, storey: 2, thickness: 250, masonry: {Ex: 1500, Ey: 2000}}
            storeys:
              - {storey: 2, column: {depth: 300}}
            load: {floors: [50, 100]}
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("frame.yaml"), text);
    }

    private static List<Double> each(JsonNode list, String key) {
        return list.valueStream().map(item -> item.get(key).asDouble()).toList();
    }

    @ParameterizedTest
    @CsvSource({"2, false", "300, true"})
    void aBrokenBondAmongSeveralWallsIsWarnedOf(int load, boolean breaks) throws IOException {
        JsonNode found =
                Run.of("analyse", file(MASONRY + """
                        grid: {bays: [4500], storeys: [3000, 3000]}
                        mesh: {size: 750}
                        interface: {cohesion: 0.2, tensile_strength: 0.1}
                        walls: [{bay: 1, storey: 1, thickness: 250}, {bay: 1, storey: 2, thickness: 250}]
                        load: {floors: [0, %d]}
                        """.formatted(load)), "--json").json();
        assertThat(found.get("warnings").toString().contains("bond to the frame has broken"))
                .isEqualTo(breaks);
    }

    /** The sways are those of CalculiX 2.20, with 8-node elements of 150 mm and penalty contact. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4500       | 3000       | 1 1     | 100     | 0.6595
        4500, 3000 | 3000       | 1 1,2 1 | 200     | 0.7655
        4500       | 3000, 3000 | 1 1,1 2 | 50, 100 | 1.0235 2.044
        4500, 3000 | 3000, 3000 | 1 2 ,2 2| 50, 100 | 2.7582 3.5161
        """)
    void theSwaysAreAnIndependentSolvers(String bays, String storeys, String walls, String loads, String sways)
            throws IOException {
        String list = Stream.of(walls.split(",", -1))
                .map(wall -> "{bay: " + wall.charAt(0) + ", storey: " + wall.charAt(2) + ", thickness: 250"
                        + (wall.endsWith(" ") ? ", openings: [{x: 1500, y: 900, width: 1500, height: 1200}]}" : "}"))
                .collect(Collectors.joining(", "));
        JsonNode found = Run.of(
                        "analyse",
                        file(MASONRY + "grid: {bays: [" + bays + "], storeys: [" + storeys + "]}\nwalls: [" + list
                                + "]\nload: {floors: [" + loads + "]}"),
                        "--json")
                .json();
        assertThat(each(found.get("storeys"), "sway"))
                .zipSatisfy(
                        List.of(sways.split(" ", -1)),
                        (ours, theirs) -> assertThat(ours).isCloseTo(Double.parseDouble(theirs), withinPercentage(2)));
    }

    @Test
    void aGridOfOneByOneIsTheBay() throws IOException {
        JsonNode bay = Run.of(
                        "analyse",
                        file(MASONRY + "panel: {length: 4500, height: 3000, thickness: 250}\nload: {horizontal: -80}"),
                        "--json")
                .json();
        JsonNode grid = Run.of(
                        "analyse",
                        file(
                                MASONRY
                                        + "grid: {bays: [4.5 m], storeys: [3000]}\nwalls: [{bay: 1, storey: 1, thickness: 250}]\nload: {floors: [-80]}"),
                        "--json")
                .json();
        Stream.of("sway", "drift", "stiffness", "share")
                .forEach(key -> assertThat(grid.at("/storeys/0/" + key)).isEqualTo(bay.at("/fe/" + key)));
        Stream.of("infill_shear", "utilisation", "governing", "strut")
                .forEach(key -> assertThat(grid.at("/walls/0/" + key)).isEqualTo(bay.at("/fe/" + key)));
        assertThat(grid.at("/walls/0/closed_form/F1")).isEqualTo(bay.at("/closed_form/F1"));
        assertThat(grid.at("/storeys/0/strut_sway")).isEqualTo(bay.at("/fe/sway"));
    }

    @Test
    void aBareShearFrameHasThePeriodsOfTheory() throws IOException {
        JsonNode found = Run.of("analyse", file("""
                grid: {bays: [2000], storeys: [8000, 8000, 8000]}
                frame: {column: {depth: 20, width: 2000}, beam: {depth: 500, width: 2000}, E: 210000}
                mass: {floors: [1, 1, 1]}
                load: {horizontal: 0.1}
                mesh: {size: 60}
                """), "--json").json();
        double storey = 2 * 210_000 * 2000 * Math.pow(20.0 / 8000, 3);
        for (int mode = 0; mode < 3; mode++) {
            assertThat(found.get("bare_periods").get(mode).asDouble())
                    .isCloseTo(
                            Math.PI / Math.sqrt(storey) / Math.sin((2 * mode + 1) * Math.PI / 14), withinPercentage(1));
        }
        assertThat(found.get("periods")).isEqualTo(found.get("bare_periods"));
    }

    @Test
    void theInfilledPeriodIsRayleighs() throws IOException {
        JsonNode found = Run.of("analyse", file(TWO_BY_TWO + "mass: {floors: [40, 30]}"), "--json")
                .json();
        List<Double> u = each(found.get("storeys"), "sway");
        double rayleigh = 2
                * Math.PI
                * Math.sqrt(
                        (40 * u.get(0) * u.get(0) + 30 * u.get(1) * u.get(1)) / (50e3 * u.get(0) + 100e3 * u.get(1)));
        assertThat(found.at("/periods/0").asDouble())
                .isCloseTo(rayleigh, withinPercentage(3))
                .isLessThan(found.at("/bare_periods/0").asDouble());
    }

    /** Vecchio and Emara, ACI Structural Journal 89(1), 1992. */
    @Test
    void theTwoStoreyTestIsFollowed() throws IOException {
        Collapse collapse = StructureFile.read(file("""
                grid: {bays: [3100], storeys: [1800, 1600]}
                frame:
                  E: 28600
                  fc: 30
                  fy: 418
                  column: {depth: 400, width: 300, bars: {per_face: 4, diameter: 19.54, cover: 40}, hoops: {diameter: 11.28, spacing: 125}}
                  beam: {depth: 400, width: 300, bars: {per_face: 4, diameter: 19.54, cover: 50}, hoops: {diameter: 11.28, spacing: 125}}
                storeys: [{storey: 2, load: {column: 700}}]
                load: {floors: [0, 100]}
                """)).pushable().run(Progress.SILENT);
        Pushover push = collapse.given();
        assertThat(push.peak().horizontalLoad()).isCloseTo(333e3, withinPercentage(8));
        assertThat(push.at(30.0 / 4000).orElseThrow().horizontalLoad()).isCloseTo(257e3, withinPercentage(20));
        assertThat(push.at(50.0 / 4000).orElseThrow().horizontalLoad()).isCloseTo(308e3, withinPercentage(20));
        assertThat(push.mechanism()).isEqualTo(Failure.FRAME_HINGES);
    }

    @Test
    void anOpenGroundStoreyFailsAtItsPlasticLoadAndOpenSeesAgrees() throws Exception {
        Path file = file(MASONRY + """
                grid: {bays: [3000, 3000], storeys: [3000, 3000]}
                frame: {column: {plastic_moment: 100}}
                mesh: {size: 500}
                walls: [{bay: 1, storey: 2, thickness: 250}, {bay: 2, storey: 2, thickness: 250}]
                load: {horizontal: -100}
                pushover: {drift: 0.01}
                """);
        JsonNode push = Run.of("pushover", file, "--json", "--report", folder.resolve("report.html"))
                .json()
                .get("pushover");
        assertThat(push.at("/peak/horizontal_load").asDouble()).isCloseTo(6 * 100 / 3.0, withinPercentage(5));
        assertThat(push.get("mechanism").asText()).isEqualTo("storey_mechanism");
        assertThat(push.get("critical_storey").asInt()).isEqualTo(1);
        assertThat(each(push.get("curve"), "drift")).isSorted().endsWith(0.01);
        Shell.assume("test -x \"$OPENSEES/OpenSees\"");
        assertThat(Run.of("export", file, "--to", folder.resolve("model.tcl")).code())
                .isZero();
        String printed = Shell.run(folder, "$OPENSEES/OpenSees model.tcl").out();
        assertThat(printed.lines()
                        .filter(line -> line.matches("[\\d.e-]+ [\\d.e-]+"))
                        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
                        .max()
                        .orElseThrow())
                .isCloseTo(200e3, withinPercentage(5));
    }

    @Test
    void calculixGivesOurSways() throws Exception {
        Shell.assume("command -v ccx");
        Path file = file(TWO_BY_TWO);
        assertThat(Run.of("export", file, "--to", folder.resolve("frame.inp")).code())
                .isZero();
        List<Double> ours = each(Run.of("analyse", file, "--json").json().get("storeys"), "sway");
        assertThat(Shell.run(folder, "OMP_NUM_THREADS=1 ccx frame >log && tail -n 1 frame.dat | awk '{print $2 + 0}'")
                        .json()
                        .asDouble())
                .isCloseTo((ours.get(0) + 2 * ours.get(1)) / 3, withinPercentage(2));
    }

    @Test
    void theExampleNamesWhatIsIrregularInEveryForm() throws IOException {
        Path file = Run.edited(EXAMPLE, folder, "format: 1", "mesh: {size: 700}");
        Path report = folder.resolve("report.html");
        assertThat(Run.of("analyse", file, "--report", report).words())
                .contains(
                        "Storey 1 is SOFT", "Storey 1 is WEAK", "Column 4 of storey 3 is SHORT: it is free over 800 mm")
                .doesNotContain("Storey 2 is");
        assertThat(Files.readString(report))
                .contains("Storey 1 is SOFT", "The walls as given")
                .doesNotContain("walls[");
        assertThat(Run.of("analyse", file, "--lang", "ru")
                        .words()
                        .replaceFirst("^Open ground storey", "")
                        .replaceFirst("frame\\.base.*", ""))
                .contains("ГИБКИЙ")
                .doesNotContainPattern("[a-z]{4}");
    }

    @Test
    void aWeightlessWallThatCanFloatIsQuestioned() throws IOException {
        assertThat(Run.of("analyse", file(TWO_BY_TWO)).err()).doesNotContain("no weight");
        assertThat(Run.of("analyse", file(TWO_BY_TWO.replace("thickness: 120,", "thickness: 120, wall_height: 2000,")))
                        .err())
                .contains("no weight");
    }

    @Test
    void everyPictureShowsAFrame() throws IOException {
        FrameResponse solved = FrameResponse.of(((FrameFile) StructureFile.read(file(TWO_BY_TWO))).frame());
        assertThat(Stream.of(Plot.values())
                        .map(plot -> Arrays.hashCode(
                                plot.of(solved, Language.EN).image(300, 260, 1).getRGB(0, 0, 300, 260, null, 0, 300))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aTotalIsSharedByItsPatternAndNoLoadHasNoVerdict() throws IOException {
        String bare = "grid: {bays: [4500], storeys: [3000, 3000]}\nmesh: {size: 750}\n";
        assertThat(each(
                        Run.of("analyse", file(bare + "load: {horizontal: 90}"), "--json")
                                .json()
                                .get("storeys"),
                        "shear"))
                .containsExactly(90.0, 60.0);
        assertThat(each(
                        Run.of("analyse", file(bare + "load: {horizontal: 90, pattern: uniform}"), "--json")
                                .json()
                                .get("storeys"),
                        "shear"))
                .containsExactly(90.0, 45.0);
        Run unloaded = Run.of("analyse", file(TWO_BY_TWO.replace("load: {floors: [50, 100]}", "")));
        assertThat(unloaded.words()).doesNotContain("holds", "EXCEEDED");
        assertThat(unloaded.err()).contains("No load is given");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bay: 2, storey: 2     | bay: 3, storey: 2    | :7: walls[2]: bay 3 of storey 2 is outside the grid
        bay: 2, storey: 2     | bay: 1, storey: 2    | :7: walls[2]: the wall in bay 1 of storey 2 is given twice
        bay: 2, storey: 2     | bay: 1.5, storey: 2  | walls[2].bay: must be a whole number
        thickness: 120,       | ''                   | :5: walls[0].thickness: is missing
        x: 1500               | x: 4000              | :6: walls[1].openings[0].x: the opening runs
        Ex: 1500,             | ''                   | walls[2].masonry.Ex: is missing
        storey: 2, column     | storey: 3, column    | storeys[0]: storey 3 is outside
        [50, 100]             | [50]                 | load.floors: there are 1 values for 2 floors
        [50, 100]             | [50, -100]           | load.floors: must all point one way
        floors: [50, 100]     | drift: 0.01          | load.drift: a frame is pushed by forces
        [4500, 3000]          | [4.5, 3000]          | grid.bays[0]
        [4500, 3000]          | [900,900,900,900,900,900,900,900,900,900,900,900,900] | there are 13, and the limit is 12
        size: 750             | size: 5              | mesh.size: elements of 5 mm
        """)
    void aMistakeIsNamed(String from, String to, String message) throws IOException {
        Run.of("analyse", file(TWO_BY_TWO.replace(from, to))).refused(message);
    }

    @Test
    void aCommandForOneBaySaysSo() {
        Run.of("check", EXAMPLE).refused("takes one bay");
    }

    static IntStream seeds() {
        // At rest these carry only the seating weight of walls between gaps, which tests the contact's tolerance.
        IntStream delicate = IntStream.of(26, 80, 258);
        return IntStream.concat(IntStream.range(0, Integer.getInteger("frames", 25)), delicate)
                .distinct();
    }

    /** The walls of {@link RandomBay}, with all their features, in the frame of one of them. */
    private static Framework random(int seed) {
        Random random = new Random(seed);
        List<Bay> bays = IntStream.range(0, 3)
                .mapToObj(k -> RandomBay.of(3L * seed + k).panel().bay())
                .toList();
        Bay first = bays.get(0);
        Movement moved = first.loading().movement();
        Frame members = first.frame().withBase(Frame.Base.FIXED);
        int across = 1 + random.nextInt(3);
        Framework frame = Framework.of(
                Collections.nCopies(across, first.panel().length()),
                IntStream.range(0, random.nextInt(across == 1 ? 2 : 1, 4))
                        .mapToObj(storey -> new Framework.Storey(
                                first.panel().height(),
                                members,
                                first.loading().direction() * random.nextDouble(10e3, 100e3),
                                first.loading().gravity()))
                        .toList());
        for (Place place : frame.places()) {
            Bay other = bays.get(random.nextInt(3));
            if (random.nextInt(4) > 0 || frame.walls().isEmpty()) {
                Contact contact = new Contact(
                        other.contact().friction(),
                        false,
                        null,
                        other.contact().gap(),
                        other.contact().bond());
                frame = frame.with(
                        place,
                        random.nextBoolean()
                                ? first.with(first.loading()
                                        .with(new Movement(0, place.storey() == 1 ? moved.sag() : 0, moved.growth())))
                                : Bay.of(
                                                new Panel(
                                                        first.panel().length(),
                                                        first.panel().height(),
                                                        other.panel().thickness()),
                                                other.masonry())
                                        .with(contact));
            }
        }
        // Only the last line of columns settles.
        List<Double> settlements = IntStream.rangeClosed(0, across)
                .mapToObj(line -> line == across ? moved.settlement() : 0)
                .toList();
        return new Framework(frame.bays(), frame.storeys(), frame.walls(), first.elementSize(), settlements);
    }

    /** A curve is cut where it loses its energy balance, so a worse solver shows as fewer curves that arrive. {@code -Dpushes=60} runs the full set. */
    @Test
    void mostPushoversReachTheirDrift() {
        int count = Integer.getInteger("pushes", 2);
        List<Integer> stopped = IntStream.range(0, count)
                .filter(seed -> !reachesItsDrift(seed))
                .boxed()
                .toList();
        System.out.println("Of " + count + " frames, these stop early: " + stopped);
        assertThat(stopped).hasSizeLessThanOrEqualTo(count / 10);
    }

    private static boolean reachesItsDrift(int seed) {
        Framework frame = random(seed);
        MemberStrength members = seed % 2 == 0 ? MemberStrength.ofPlasticMoment(150e6) : MemberStrength.ELASTIC;
        Pushover push = Pushover.of(
                frame,
                frame.places().stream()
                        .collect(Collectors.toMap(
                                place -> place,
                                place -> Resistance.of(
                                                frame.cell(place).masonry().strength())
                                        .withMembers(members, members))),
                0.01,
                share -> {});

        assertThat(push.curve())
                .isSortedAccordingTo(Comparator.comparingDouble(PushPoint::drift))
                .allSatisfy(point ->
                        assertThat(point.horizontalLoad() + point.infillShear()).isFinite());
        assertThat(push.stop().isPresent()).isEqualTo(push.at(0.01).isEmpty());
        return push.at(0.01).isPresent();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inAnyFrameTheWallsAndColumnsCarryEachStoreysShear(int seed) {
        Framework frame = random(seed);
        for (FramePush way : FrameAnalysis.of(frame).ways()) {
            for (StoreyResult storey : way.storeys()) {
                List<MemberResult> columns = way.members().stream()
                        .filter(member -> member.isColumn() && member.storey() == storey.number())
                        .toList();
                int middle = columns.get(0).forces().stations().size() / 2;
                double y = columns.get(0).forces().stations().get(middle).position();
                double carried = columns.stream()
                                .mapToDouble(column ->
                                        column.forces().stations().get(middle).shear())
                                .sum()
                        + way.walls().stream()
                                .filter(wall -> wall.place().storey() == storey.number())
                                .mapToDouble(wall ->
                                        way.response().cell(wall.place()).wallShear(y))
                                .sum();
                assertThat(carried).isCloseTo(storey.shear(), withinPercentage(0.1));
            }
        }
    }
}

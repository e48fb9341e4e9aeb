package org.infill.pushover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.infill.bay.Frame;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.bay.Section;
import org.infill.bay.Side;
import org.infill.bay.internal.Subsidence;
import org.infill.fem.Point;
import org.infill.fem.nonlinear.Anchor;
import org.infill.fem.nonlinear.DynamicRelaxation;
import org.infill.fem.nonlinear.Link;
import org.infill.fem.nonlinear.Model;

/**
 * The frame as a rigid-body-spring model. There is a rigid block beside each element of the wall's mesh and one in each
 * joint, with a deformable section between each two.
 */
final class FrameModel {
    /**
     * The share of a joint's half depth that deforms as the member does. With this much, the bare frame has the stiffness of the
     * plane-stress frame in {@code analyse}.
     */
    private static final double FLEXIBLE_JOINT = 0.6;

    final List<Block> blocks = new ArrayList<>();
    final List<Cut> cuts = new ArrayList<>();

    /** Along each member: a joint or the ground, a block for each cell of its mesh, and a joint. */
    private final Map<Edge, List<Block>> members = new TreeMap<>();

    /** By the line of columns and the floor. */
    private final Block[][] joints;

    /** The points of a ground floor that moves, by their x. */
    private final Map<Double, Anchor> floor = new TreeMap<>();

    /** The sections of each column, by the storey and then by the line of columns. */
    private final List<List<List<Cut>>> columns;

    /** The line of columns that takes the floors' loads. */
    private final int pushedLine;

    private final Subsidence ground;
    private final Model model;
    private final PushoverInput input;
    private final Framework frame;

    /** A rigid piece, by its centre and size. */
    record Block(int unknown, Place place, double x, double y, double width, double height, double thickness) {
        Anchor at(double placeX, double placeY) {
            return Anchor.on(unknown, placeX - x, placeY - y);
        }
    }

    /**
     * A member, by its cell and side. A cell owns the column on its left and the beam above it. It owns the other two
     * only at the frame's edge.
     */
    record Edge(Place place, Side side) implements Comparable<Edge> {
        @Override
        public int compareTo(Edge other) {
            return place.equals(other.place) ? side.compareTo(other.side) : place.compareTo(other.place);
        }
    }

    /** A section, where it lies, and whether it is far enough from the joints to fail in shear. */
    record Cut(Link link, Block after, Edge member, double x, double y, boolean isCritical) {}

    FrameModel(Model model, PushoverInput input) {
        this.model = model;
        this.input = input;
        frame = input.frame;
        ground = new Subsidence(frame);
        int bays = frame.bays().size();
        joints = new Block[bays + 1][frame.storeys().size() + 1];
        for (int line = 0; line <= bays; line++) {
            joints[line][0] =
                    isClosed() ? joint(line, 0) : new Block(foot(line), Place.FIRST, frame.axis(line), 0, 0, 0, 0);
            for (int storey = 1; storey < joints[line].length; storey++) {
                joints[line][storey] = joint(line, storey);
                member(column(line, storey), joints[line][storey - 1], joints[line][storey], beside(line, storey).ys);
            }
        }
        if (isClosed()) {
            member(new Edge(Place.FIRST, Side.BOTTOM), joints[0][0], joints[1][0], input.mesh(Place.FIRST).xs);
        }
        for (Place place : frame.places()) {
            List<Block> beam = member(
                    new Edge(place, Side.TOP),
                    joints[place.bay() - 1][place.storey()],
                    joints[place.bay()][place.storey()],
                    input.mesh(place).xs);
            beam.subList(1, beam.size() - 1)
                    .forEach(block -> model.load(
                            block.unknown + 1,
                            -frame.storey(place.storey()).gravity().beam() * block.width));
        }
        for (Block[] line : joints) {
            model.hold(line[0].unknown + 1);
            IntStream.range(1, line.length)
                    .forEach(floor -> model.load(
                            line[floor].unknown + 1,
                            -frame.storey(floor).gravity().column()));
        }
        model.hold(support());
        pushedLine = frame.direction() > 0 ? 0 : bays;
        columns = sectionsOfColumns();
    }

    private List<List<List<Cut>>> sectionsOfColumns() {
        Map<Edge, List<Cut>> sections =
                cuts.stream().collect(Collectors.groupingBy(Cut::member, TreeMap::new, Collectors.toList()));
        return IntStream.rangeClosed(1, frame.storeys().size())
                .mapToObj(storey -> IntStream.rangeClosed(0, frame.bays().size())
                        .mapToObj(line -> requireNonNull(sections.get(column(line, storey))))
                        .toList())
                .toList();
    }

    /** A foot that settles is a block of its own, which stays upright. */
    private int foot(int line) {
        if (!ground.moves()) {
            return Model.GROUND;
        }
        int foot = model.block();
        model.hold(foot + 2);
        return sunk(foot, ground.foot(line));
    }

    private int sunk(int unknown, double depth) {
        model.hold(unknown);
        model.move(unknown + 1, -depth);
        return unknown;
    }

    private Anchor onFloor(int bay, double x) {
        return ground.moves()
                ? floor.computeIfAbsent(x, unused -> Anchor.at(sunk(model.node(), ground.floor(bay, x))))
                : Anchor.GROUND;
    }

    private boolean isClosed() {
        return frame.storey(1).frame().base() == Frame.Base.BEAM;
    }

    private Edge column(int line, int storey) {
        return line < frame.bays().size()
                ? new Edge(new Place(line + 1, storey), Side.LEFT)
                : new Edge(new Place(line, storey), Side.RIGHT);
    }

    /**
     * The mesh that divides a column. Between two walls it is that of the lower wall, which makes the column a short
     * one.
     */
    private WallMesh beside(int line, int storey) {
        return input.mesh(Stream.of(new Place(line, storey), new Place(line + 1, storey))
                .filter(frame.walls()::containsKey)
                .min(Comparator.comparingDouble(
                        place -> frame.cell(place).panel().wallHeight()))
                .orElse(column(line, storey).place));
    }

    private Block joint(int line, int floor) {
        Frame own = frame.storey(Math.max(1, floor)).frame();
        return block(
                column(line, Math.max(1, floor)),
                frame.axis(line),
                frame.level(floor),
                own.column().depth(),
                own.beam().depth());
    }

    private Block block(Edge edge, double x, double y, double width, double height) {
        Block block = new Block(
                model.block(), edge.place, x, y, width, height, section(edge).width());
        model.load(
                block.unknown + 1,
                -frame.storey(edge.place.storey()).gravity().frameWeight() * width * height * block.thickness);
        blocks.add(block);
        return block;
    }

    private Section section(Edge edge) {
        Frame own = frame.storey(edge.place.storey()).frame();
        return edge.side.isUpright() ? own.column() : own.beam();
    }

    /** {@code lines} count from the panel's corner. */
    private List<Block> member(Edge edge, Block start, Block end, double[] lines) {
        boolean upright = edge.side.isUpright();
        Resistance resistance = input.resistance(new Place(1, edge.place.storey()));
        SectionLaws member = new SectionLaws(
                frame.storey(edge.place.storey()).frame(),
                section(edge),
                upright ? resistance.column() : resistance.beam());
        double depth = member.section().depth();
        double origin = upright
                ? frame.origin(edge.place).y()
                : frame.origin(edge.place).x();
        List<Block> chain = new ArrayList<>(List.of(start));
        for (int k = 1; k < lines.length; k++) {
            double middle = origin + (lines[k - 1] + lines[k]) / 2;
            double length = lines[k] - lines[k - 1];
            chain.add(
                    upright
                            ? block(edge, start.x, middle, depth, length)
                            : block(edge, middle, start.y, length, depth));
        }
        chain.add(end);
        members.put(edge, chain);
        Frame.Pins pins = member.frame().pins();
        double clear = lines[lines.length - 1];
        double unsheared = SectionLaws.unsheared(member.section(), clear);
        double from = nearest(lines, unsheared);
        double to = nearest(lines, clear - unsheared);
        for (int k = 0; k < lines.length; k++) {
            Block first = chain.get(k);
            Block second = chain.get(k + 1);
            double before = (upright ? first.height : first.width) / 2;
            double after = (upright ? second.height : second.width) / 2;
            boolean last = k == lines.length - 1;
            double length = (k == 0 ? FLEXIBLE_JOINT : 1) * before + (last ? FLEXIBLE_JOINT : 1) * after;
            boolean pinned =
                    upright ? k == 0 && pins.feet() && edge.place.storey() == 1 : (k == 0 || last) && pins.beamEnds();
            boolean critical = lines[k] >= from && lines[k] <= to;
            Link link = model.add(new Link(
                    new Link.Place(first.unknown, second.unknown, upright, before, after, length),
                    member.crossSection(length, edge.side == Side.RIGHT ? -1 : 1, pinned, k == 0 || last),
                    member.shear(critical)));
            cuts.add(new Cut(
                    link,
                    second,
                    edge,
                    upright ? start.x : origin + lines[k],
                    upright ? origin + lines[k] : start.y,
                    critical));
        }
        member.chain(cuts.subList(cuts.size() - lines.length, cuts.size()).stream()
                .map(Cut::link)
                .toList());
        return chain;
    }

    static double nearest(double[] lines, double place) {
        return Arrays.stream(lines)
                .boxed()
                .min(Comparator.comparingDouble(line -> Math.abs(line - place)))
                .orElseThrow();
    }

    /** By the storey, and then by the line of columns. */
    List<List<Damage.ColumnForces>> columnForces() {
        return columns.stream()
                .map(storey -> storey.stream().map(FrameModel::forces).toList())
                .toList();
    }

    private static Damage.ColumnForces forces(List<Cut> column) {
        DoubleSummaryStatistics compression =
                column.stream().mapToDouble(cut -> cut.link().compression()).summaryStatistics();
        return new Damage.ColumnForces(
                column.stream()
                        .filter(Cut::isCritical)
                        .mapToDouble(cut -> cut.link().shear())
                        .max()
                        .orElse(0),
                compression.getMax(),
                compression.getMin());
    }

    /** What the wall of a cell bears on, in that wall's own axes. */
    WallModel.Surround around(Place place) {
        Point origin = frame.origin(place);
        return (side, middle, x, y) -> {
            Edge edge = side == Side.RIGHT
                    ? column(place.bay(), place.storey())
                    : side == Side.BOTTOM && place.storey() > 1
                            ? new Edge(new Place(place.bay(), place.storey() - 1), Side.TOP)
                            : new Edge(place, side);
            return members.getOrDefault(edge, List.of()).stream()
                    .filter(block -> side.isUpright()
                            ? block.y + block.height / 2 > origin.y() + middle
                            : block.x + block.width / 2 > origin.x() + middle)
                    .findFirst()
                    .map(block -> block.at(origin.x() + x, origin.y() + y))
                    .orElseGet(() -> onFloor(place.bay(), origin.x() + x));
        };
    }

    /** The unknown along x of the joint that takes a floor's load. */
    int loaded(int floor) {
        return joints[pushedLine][floor].unknown;
    }

    /** The ground's unknown along x, or that of the lower joint at the end of the squeezed diagonal. */
    private int support() {
        return joints[frame.direction() > 0 ? frame.bays().size() : 0][0].unknown;
    }

    /** The unknowns that take all of H between them. The walls must be built first. */
    int[] supports() {
        return ground.moves()
                ? IntStream.concat(
                                Arrays.stream(joints).mapToInt(line -> line[0].unknown),
                                floor.values().stream().mapToInt(Anchor::node))
                        .toArray()
                : new int[] {support()};
    }

    /** A force on the joint that is held against sway while a single bay settles; otherwise empty. */
    DynamicRelaxation.Pattern held() {
        return new DynamicRelaxation.Pattern(ground.heldLine().stream()
                .boxed()
                .collect(Collectors.toMap(line -> joints[line][1].unknown, line -> 1.0)));
    }

    /** The racking load of {@code analyse}, for a base shear of 1. */
    DynamicRelaxation.Pattern racking() {
        Map<Integer, Double> forces = new HashMap<>();
        for (int floor = 1; floor <= frame.storeys().size(); floor++) {
            forces.put(loaded(floor), frame.storey(floor).horizontal() / Math.abs(frame.shear(1)));
            forces.put(loaded(floor) + 1, isClosed() ? -frame.height() / (frame.axis(1) - frame.axis(0)) : 0);
        }
        return new DynamicRelaxation.Pattern(forces);
    }
}

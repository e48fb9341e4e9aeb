package org.infill.pushover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.bay.internal.Content;
import org.infill.bay.internal.Subsidence;
import org.infill.fem.Point;
import org.infill.fem.Vector;
import org.infill.fem.nonlinear.DynamicRelaxation;
import org.infill.fem.nonlinear.Model;
import org.infill.strength.Note;

/**
 * The nonlinear model of a frame and its walls, with its solver. It reads forces, drifts and damage from the solution.
 */
final class PushoverModel {
    /** A piece that has dropped by this share of the panel's height has fallen. */
    private static final double FALLEN = 0.02;

    /** The frame has collapsed when one of its blocks has dropped this many times as far as fallen masonry. */
    private static final double COLLAPSED = 2.5;

    final DynamicRelaxation solver;
    final DynamicRelaxation.Pattern racking;

    /** What is held still while the movement is imposed. */
    final DynamicRelaxation.Pattern held;

    private final int[] supports;
    private final PushoverInput input;
    private final Framework layout;
    private final FrameModel frame;
    private final Map<Place, WallModel> walls = new TreeMap<>();
    private final List<DoubleSupplier> wallShears = new ArrayList<>();
    private final int[] wallNodes;
    private final double fallen;

    /** The most that the movement lowers a foot or the floor. A drop by so much is no fall. */
    private final double sunk;

    /** Each floor's movement before the push. */
    private final double[] rest;

    PushoverModel(PushoverInput input, boolean bare) {
        this.input = input;
        layout = input.frame;
        Model model = new Model();
        frame = new FrameModel(model, input);
        for (Place place : bare ? Set.<Place>of() : layout.walls().keySet()) {
            model.beginPart();
            WallModel wall = new WallModel(model, layout.cell(place), input.resistance(place), input.mesh(place));
            wall.build(frame.around(place));
            wall.cells.stream()
                    .filter(cell -> cell.content().isMasonry())
                    .forEach(cell ->
                            cell.quad().grow(wall.bay.loading().movement().growth()));
            walls.put(place, wall);
            wallShears.add(wall.shear());
        }
        wallNodes = walls.values().stream()
                .flatMap(wall -> wall.cells.stream())
                .flatMap(cell -> cell.nodes().stream())
                .distinct()
                .mapToInt(node -> node)
                .toArray();
        racking = frame.racking();
        held = frame.held();
        supports = frame.supports();
        solver = new DynamicRelaxation(model);
        fallen = FALLEN
                * layout.storeys().stream()
                        .mapToDouble(Framework.Storey::height)
                        .max()
                        .orElseThrow()
                * Math.sqrt(layout.storeys().size());
        sunk = new Subsidence(layout).deepest();
        rest = new double[layout.storeys().size() + 1];
    }

    /** Puts the vertical loads on. */
    void settle(int steps) {
        solver.settle(steps);
        noteRest();
    }

    /** Lets go of the joint that was held while the movement was imposed, so that a push starts with no H. */
    void release(int steps) {
        solver.release(held, steps);
        noteRest();
    }

    Map<Place, WallModel> walls() {
        return Collections.unmodifiableMap(walls);
    }

    private void noteRest() {
        Arrays.setAll(rest, floor -> floor == 0 ? 0 : solver.displacement(frame.loaded(floor)));
    }

    /** The mean load, sways and wall shears over some time steps, positive in the direction of the push. */
    final class Reading {
        private final double[] sways = new double[rest.length];
        private final double[] shears = new double[walls.size()];
        private double load;
        private double controlled;
        private int count;

        /** H is read at the support, so that no inertia or damping above it is counted. */
        void take(double stroke) {
            for (int support : supports) {
                load -= solver.reaction(support);
            }
            controlled += stroke;
            for (int floor = 1; floor < sways.length; floor++) {
                sways[floor] += solver.displacement(frame.loaded(floor)) - rest[floor];
            }
            for (int wall = 0; wall < shears.length; wall++) {
                shears[wall] += wallShears.get(wall).getAsDouble();
            }
            count++;
        }

        private double mean(double sum) {
            return layout.direction() * sum / count;
        }

        /** The roof's sway. In a frame of one storey it is the controlled displacement itself. */
        double sway() {
            return sways.length == 2 ? controlled / count : mean(sways[sways.length - 1]);
        }

        /** The damage at this moment, with the mean forces of this reading. */
        Damage state(double drift, double sway) {
            Map<Place, Double> each = new TreeMap<>();
            walls.keySet().forEach(place -> each.put(place, mean(shears[each.size()])));
            double base = each.entrySet().stream()
                    .filter(wall -> wall.getKey().storey() == 1)
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            return damage(
                    new PushPoint(drift, sway, mean(load), base),
                    sways.length == 2
                            ? List.of(drift)
                            : IntStream.range(1, sways.length)
                                    .mapToObj(storey -> mean(sways[storey] - sways[storey - 1]) / layout.rise(storey))
                                    .toList(),
                    each);
        }
    }

    Damage atRest() {
        Map<Place, Double> none = new TreeMap<>();
        walls.keySet().forEach(place -> none.put(place, 0.0));
        return damage(PushPoint.ORIGIN, Collections.nCopies(layout.storeys().size(), 0.0), none);
    }

    /** The scaled mass that moves with the sway. */
    double swayingMass() {
        return solver.mass(
                IntStream.concat(frame.blocks.stream().mapToInt(FrameModel.Block::unknown), Arrays.stream(wallNodes)));
    }

    List<Note> warnings() {
        return input.warnings(isTooCoarse());
    }

    boolean hasElasticMember() {
        return layout.places().stream()
                .map(input::resistance)
                .anyMatch(cell -> !cell.column().yields() || !cell.beam().yields());
    }

    private boolean isTooCoarse() {
        return walls.values().stream()
                .anyMatch(wall -> wall.law(Content.Plain.MASONRY)
                        .isTooWide(wall.cells.stream()
                                .mapToDouble(cell -> Math.hypot(wall.width(cell), wall.height(cell)))
                                .max()
                                .orElse(0)));
    }

    /** Whether a column or a beam no longer holds its vertical load up. */
    boolean hasCollapsed() {
        return frame.blocks.stream()
                .anyMatch(block -> !(solver.displacement(block.unknown() + 1) > -COLLAPSED * fallen - sunk));
    }

    /** Whether a column's concrete is crushed through its depth. */
    boolean hasCrushedColumn() {
        return frame.cuts.stream()
                .anyMatch(cut -> cut.member().side().isUpright() && cut.link().isCrushed());
    }

    /** Removes the weight of masonry that has fallen out, which would otherwise go on falling and doing work. */
    void dropFallen() {
        for (int node : wallNodes) {
            if (solver.displacement(node + 1) < -fallen - sunk) {
                solver.unload(node + 1);
            }
        }
    }

    /** What each cell has dissipated so far, by the kind of damage that its picture shows. Friction against the frame is no damage. */
    Map<Place, Dissipation> dissipation() {
        Map<Place, Map<Failure, Double>> work = new TreeMap<>();
        layout.places().forEach(place -> work.put(place, new EnumMap<>(Failure.class)));
        walls.forEach((place, wall) -> wall.addWork(requireNonNull(work.get(place))));
        for (FrameModel.Cut cut : frame.cuts) {
            Map<Failure, Double> cell = requireNonNull(work.get(cut.member().place()));
            cell.merge(Failure.FRAME_HINGES, cut.link().plasticWork(), Double::sum);
            if (cut.member().side().isUpright() && cut.link().shearSlip() >= Damage.HAIRLINE) {
                cell.merge(Failure.COLUMN_SHEAR, cut.link().shearWork(), Double::sum);
            }
        }
        Map<Place, Dissipation> cells = new TreeMap<>();
        work.forEach((place, own) -> cells.put(place, new Dissipation(own)));
        return cells;
    }

    private Damage damage(PushPoint point, List<Double> storeyDrifts, Map<Place, Double> shears) {
        List<Damage.Piece> pieces = new ArrayList<>();
        List<Damage.BedJoint> joints = new ArrayList<>();
        walls.forEach((place, wall) -> {
            Point origin = layout.origin(place);
            int columns = wall.mesh.columns();
            Damage.Piece[] own = new Damage.Piece[columns * wall.mesh.rows()];
            for (WallModel.Cell cell : wall.cells) {
                Damage.Piece piece = piece(place, origin, wall, cell);
                own[cell.row() * columns + cell.column()] = piece;
                pieces.add(piece);
            }
            for (WallModel.Bed bed : wall.beds) {
                if (bed.isVisible()) {
                    joints.add(new Damage.BedJoint(
                            own[bed.above().row() * columns + bed.above().column()], bed.slip(), bed.opening()));
                }
            }
        });
        frame.blocks.forEach(block -> pieces.add(piece(block)));
        List<List<Damage.ColumnForces>> columns = frame.columnForces();
        return new Damage(
                point,
                List.copyOf(pieces),
                List.copyOf(joints),
                frame.cuts.stream()
                        .filter(cut -> cut.link().hasYielded() || cut.link().shearSlip() >= Damage.HAIRLINE)
                        .map(cut -> new Damage.Hinge(
                                cut.member().place(),
                                cut.member().side(),
                                cut.x(),
                                cut.y(),
                                moved(cut.after(), cut.x(), cut.y()),
                                cut.link().hasYielded(),
                                cut.link().rotation(),
                                cut.link().shearSlip()))
                        .toList(),
                columns.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Damage.ColumnForces::shear)
                        .max()
                        .orElseThrow(),
                storeyDrifts,
                Collections.unmodifiableMap(shears),
                columns);
    }

    private Damage.Piece piece(Place place, Point origin, WallModel wall, WallModel.Cell cell) {
        return new Damage.Piece(
                cell.content().isMasonry() ? Damage.Part.MASONRY : Damage.Part.LINTEL,
                place,
                origin.x() + wall.mesh.xs[cell.column()],
                origin.y() + wall.mesh.ys[cell.row()],
                wall.width(cell),
                wall.height(cell),
                wall.bay.panel().thickness(),
                List.of(moved(cell, 0), moved(cell, 1), moved(cell, 3), moved(cell, 2)),
                cell.quad().crackWidth(),
                solver.crackAngle(cell.quad()),
                cell.quad().crushing());
    }

    private Vector moved(WallModel.Cell cell, int corner) {
        return new Vector(
                solver.displacement(cell.nodes().get(corner)),
                solver.displacement(cell.nodes().get(corner) + 1));
    }

    private Damage.Piece piece(FrameModel.Block block) {
        double x = block.x() - block.width() / 2;
        double y = block.y() - block.height() / 2;
        double right = x + block.width();
        double top = y + block.height();
        return new Damage.Piece(
                Damage.Part.FRAME,
                block.place(),
                x,
                y,
                block.width(),
                block.height(),
                block.thickness(),
                List.of(moved(block, x, y), moved(block, right, y), moved(block, right, top), moved(block, x, top)),
                0,
                0,
                0);
    }

    private Vector moved(FrameModel.Block block, double x, double y) {
        double turn = solver.displacement(block.unknown() + 2);
        return new Vector(
                solver.displacement(block.unknown()) - turn * (y - block.y()),
                solver.displacement(block.unknown() + 1) + turn * (x - block.x()));
    }
}

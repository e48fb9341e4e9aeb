package org.infill.pushover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.infill.bay.Bay;
import org.infill.bay.Contact;
import org.infill.bay.Masonry;
import org.infill.bay.Panel;
import org.infill.bay.Side;
import org.infill.bay.internal.Content;
import org.infill.fem.Material;
import org.infill.fem.nonlinear.Anchor;
import org.infill.fem.nonlinear.Joint;
import org.infill.fem.nonlinear.Model;
import org.infill.fem.nonlinear.Quad;
import org.infill.fem.nonlinear.SmearedCrack;
import org.infill.pushover.WallSprings.Spring;
import org.infill.pushover.internal.MasonryLaw;
import org.jspecify.annotations.Nullable;

/**
 * The wall as rows of smeared-crack quads. Cohesive-frictional interface springs form a bed joint between each two
 * rows, and the contact with the frame.
 */
final class WallModel {
    /**
     * An interface spring cannot be rigid, so this share of a quad's flexibility is moved into the spring on each of
     * its faces.
     */
    private static final double FACE_FLEXIBILITY = 0.125;

    /** The largest Poisson's ratio of a quad, as a share of √(Ex/Ey), at which its stiffness would be singular. */
    private static final double MOST_POISSON = 0.7;

    /** Crushing within this share of the wall's length and height from a corner is corner crushing. */
    private static final double CORNER = 0.25;

    /** Distances that differ by less than this, in mm, are equal. */
    private static final double ROUND_OFF = 1e-6;

    final List<Cell> cells = new ArrayList<>();
    final List<Bed> beds = new ArrayList<>();
    private final Model model;
    final Bay bay;
    private final Resistance resistance;
    final WallMesh mesh;
    private final Map<Content, SmearedCrack> laws = new HashMap<>();
    private final WallSprings springs = new WallSprings();

    /** The springs between the wall and what it bears on. */
    private final List<Spring> edge = new ArrayList<>();

    /** A quad, with its nodes in the quad's order. */
    record Cell(Quad quad, int column, int row, Content content, List<Integer> nodes) {}

    /** The bed joint under a cell, by its two ends. */
    record Bed(Cell above, Joint left, Joint right) {
        double slip() {
            return (left.slip() + right.slip()) / 2;
        }

        double opening() {
            return (left.opening() + right.opening()) / 2;
        }

        boolean isVisible() {
            return slip() >= Damage.HAIRLINE || opening() >= Damage.HAIRLINE;
        }

        /** How far its two faces have moved apart, by slip and opening together. */
        double parting() {
            return Math.hypot(slip(), opening());
        }
    }

    /** A bed joint whose springs are not yet in the model. */
    private record Bedding(Cell above, Spring left, Spring right) {}

    WallModel(Model model, Bay bay, Resistance resistance, WallMesh mesh) {
        this.model = model;
        this.bay = bay;
        this.resistance = resistance;
        this.mesh = mesh;
    }

    /** Adds the wall to the model; {@code surround} gives the point that faces a node of the cell whose middle is so far along a side. */
    void build(Surround surround) {
        List<Bedding> bedded = new ArrayList<>();
        Map<Integer, Cell> under = Map.of();
        for (int j = 0; j < mesh.rows(); j++) {
            Map<Integer, Cell> row = new HashMap<>();
            for (int i = 0; i < mesh.columns(); i++) {
                if (!mesh.content(i, j).isEmpty()) {
                    Cell cell = cell(i, j, row.get(i - 1));
                    row.put(i, cell);
                    touch(cell, surround);
                    Cell below = under.get(i);
                    if (below != null) {
                        bedded.add(new Bedding(cell, bedSpring(below, cell, 0), bedSpring(below, cell, 1)));
                    }
                }
            }
            under = row;
        }
        springs.addTo(model, bay.contact().gap());
        bedded.forEach(bed -> beds.add(new Bed(bed.above, bed.left.joint(), bed.right.joint())));
        findHeadJoints();
    }

    /** The spring at the left end (0) or the right end (1) of the bed joint between two cells. */
    private Spring bedSpring(Cell below, Cell above, int end) {
        return springs.add(
                List.of(below.content, above.content, above.row),
                () -> bedJoint(below, above),
                above.nodes.get(end),
                Anchor.at(below.nodes.get(2 + end)),
                Side.BOTTOM,
                width(above) * bay.panel().thickness() / 2);
    }

    /**
     * Gives each spring of a bed joint the masonry whose horizontal pressure it feels. That reaches one automatic element
     * each way, so a finer mesh does not make it more local.
     */
    private void findHeadJoints() {
        @Nullable Quad[][] masonry = new Quad[mesh.columns()][mesh.rows()];
        for (Cell cell : cells) {
            masonry[cell.column][cell.row] = cell.content.isMasonry() ? cell.quad : null;
        }
        for (Bed bed : beds) {
            if (mesh.hasBedJointUnder(bed.above.row)) {
                bed.left.liesBetween(round(masonry, bed.above.column, bed.above.row));
                bed.right.liesBetween(round(masonry, bed.above.column + 1, bed.above.row));
            }
        }
    }

    /** The quads round the lower left corner of a cell. */
    private List<Quad> round(@Nullable Quad[][] masonry, int column, int row) {
        List<Quad> near = new ArrayList<>();
        for (int i = Math.max(0, column - mesh.parts); i < Math.min(mesh.columns(), column + mesh.parts); i++) {
            for (int j = Math.max(0, row - mesh.parts); j < Math.min(mesh.rows(), row + mesh.parts); j++) {
                Quad quad = masonry[i][j];
                if (quad != null) {
                    near.add(quad);
                }
            }
        }
        return near;
    }

    /** What the wall bears on. */
    @FunctionalInterface
    interface Surround {
        Anchor facing(Side side, double middle, double x, double y);

        /** Whether there is anything on this side. */
        default boolean has(Side side) {
            return true;
        }
    }

    private Cell cell(int i, int j, @Nullable Cell left) {
        Content content = mesh.content(i, j);
        int[] nodes = {
            left == null ? model.node() : left.nodes.get(1),
            model.node(),
            left == null ? model.node() : left.nodes.get(3),
            model.node()
        };
        double width = mesh.xs[i + 1] - mesh.xs[i];
        double height = mesh.ys[j + 1] - mesh.ys[j];
        double thickness = bay.panel().thickness();
        for (int node : nodes) {
            model.load(node + 1, -bay.loading().gravity().masonryWeight() * width * height * thickness / 4);
        }
        Cell cell = new Cell(
                model.add(new Quad(law(content), width, height, thickness, nodes)),
                i,
                j,
                content,
                Arrays.stream(nodes).boxed().toList());
        cells.add(cell);
        return cell;
    }

    private Material material(Content content) {
        Masonry masonry = bay.masonry();
        return content instanceof Content.Lintel lintel
                ? Material.isotropic(lintel.modulus(), Content.Lintel.POISSON)
                : new Material(masonry.ex(), masonry.ey(), masonry.g(), masonry.nuXy());
    }

    SmearedCrack law(Content content) {
        return laws.computeIfAbsent(content, unused -> {
            Material whole = material(content);
            double ey = whole.ey() / (1 - 2 * FACE_FLEXIBILITY);
            return new SmearedCrack(
                    // The stiffer quad allows a smaller Poisson's ratio than the masonry does.
                    new Material(
                            whole.ex(),
                            ey,
                            whole.g() / (1 - 2 * FACE_FLEXIBILITY),
                            Math.min(whole.nuXy(), MOST_POISSON * Math.sqrt(whole.ex() / ey))),
                    content.isMasonry()
                            ? MasonryLaw.solid(
                                    bay.masonry().strength(), resistance.crackingEnergy(), resistance.crushingEnergy())
                            : SmearedCrack.Strength.ELASTIC);
        });
    }

    private Joint.Law bedJoint(Cell below, Cell above) {
        Material lower = material(below.content);
        Material upper = material(above.content);
        double normal = 1 / (FACE_FLEXIBILITY * (height(below) / lower.ey() + height(above) / upper.ey()));
        double shear = 1 / (FACE_FLEXIBILITY * (height(below) / lower.g() + height(above) / upper.g()));
        boolean whole = !mesh.hasBedJointUnder(above.row) || (!below.content.isMasonry() && !above.content.isMasonry());
        return whole
                ? new Joint.Law(normal, shear, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 1, 0)
                : MasonryLaw.bedJoint(bay.masonry().strength(), resistance.crackingEnergy(), normal, shear);
    }

    private void touch(Cell cell, Surround surround) {
        Contact contact = bay.contact();
        for (Side side : Side.values()) {
            boolean touches =
                    switch (side) {
                        case LEFT -> cell.column == 0;
                        case RIGHT -> cell.column == mesh.columns() - 1;
                        case BOTTOM -> cell.row == 0;
                        case TOP -> cell.row == mesh.rows() - 1 && !contact.movementJoint();
                    };
            if (!touches || !surround.has(side)) {
                continue;
            }
            boolean upright = side.isUpright();
            double across = upright ? width(cell) : height(cell);
            for (int k = 0; k < 2; k++) {
                int corner = upright ? 2 * k + (side == Side.RIGHT ? 1 : 0) : k + (side == Side.TOP ? 2 : 0);
                Anchor against = surround.facing(
                        side,
                        upright ? mesh.ys[cell.row] + height(cell) / 2 : mesh.xs[cell.column] + width(cell) / 2,
                        mesh.xs[cell.column + corner % 2],
                        mesh.ys[cell.row + corner / 2]);
                edge.add(springs.add(
                        List.of(side, cell.content, across),
                        () -> contact(material(cell.content), upright, across),
                        cell.nodes.get(corner),
                        against,
                        side,
                        (upright ? height(cell) : width(cell)) * bay.panel().thickness() / 2));
            }
        }
    }

    /** The law between the frame and a cell that measures so much across that contact. */
    private Joint.Law contact(Material material, boolean upright, double across) {
        Contact contact = bay.contact();
        double springLength = FACE_FLEXIBILITY * across;
        double ft = contact.bond().tensileStrength();
        return new Joint.Law(
                (upright ? material.ex() : material.ey()) / springLength,
                material.g() / springLength,
                ft,
                resistance.crackingEnergy()
                        / Math.max(ft, bay.masonry().strength().tension().at(Math.PI / 2)),
                contact.bond().cohesion(),
                MasonryLaw.SLIP_LENGTH,
                contact.friction());
    }

    double width(Cell cell) {
        return mesh.xs[cell.column + 1] - mesh.xs[cell.column];
    }

    double height(Cell cell) {
        return mesh.ys[cell.row + 1] - mesh.ys[cell.row];
    }

    /** How far it has parted from what it bears on, beyond the gaps that it was built with. */
    double separation() {
        return edge.stream()
                .mapToDouble(
                        spring -> spring.joint().opening() - bay.contact().gap().at(spring.side))
                .reduce(0, Math::max);
    }

    /** Adds the energy that each kind of damage has dissipated, where that damage can be seen. */
    void addWork(Map<Failure, Double> work) {
        for (Cell cell : cells) {
            Quad quad = cell.quad;
            if (quad.crushing() > 1) {
                // Masonry splits as it crushes.
                work.merge(
                        isInCorner(cell) ? Failure.CORNER_CRUSHING : Failure.STRUT_CRUSHING,
                        quad.crushingWork() + quad.crackingWork(),
                        Double::sum);
            } else if (quad.crackWidth() >= Damage.HAIRLINE) {
                work.merge(Failure.DIAGONAL_CRACKING, quad.crackingWork(), Double::sum);
            }
        }
        Joint counted = null;
        for (Bed bed : beds) {
            if (bed.isVisible()) {
                // Neighbouring beds share the spring between them.
                if (!bed.left.equals(counted)) {
                    addWork(bed.left, work);
                }
                addWork(bed.right, work);
                counted = bed.right;
            }
        }
    }

    private static void addWork(Joint joint, Map<Failure, Double> work) {
        work.merge(Failure.SLIDING, joint.slidingWork(), Double::sum);
        work.merge(Failure.ROCKING, joint.openingWork(), Double::sum);
    }

    private boolean isInCorner(Cell cell) {
        Panel panel = bay.panel();
        double x = mesh.xs[cell.column] + width(cell) / 2;
        double y = mesh.ys[cell.row] + height(cell) / 2;
        return Math.min(x, panel.length() - x) < CORNER * panel.length()
                && Math.min(y, panel.wallHeight() - y) < CORNER * panel.wallHeight();
    }

    /** The force through the wall at half its height, from the rows on either side. */
    DoubleSupplier shear() {
        if (cells.isEmpty()) {
            return () -> 0;
        }
        double top = mesh.ys[cells.get(cells.size() - 1).row + 1];
        double middle = top > bay.panel().wallHeight() / 2 ? bay.panel().wallHeight() / 2 : top / 2;
        ToDoubleFunction<Cell> distance = cell -> Math.abs(mesh.ys[cell.row] + height(cell) / 2 - middle);
        double nearest = cells.stream().mapToDouble(distance).min().orElseThrow();
        List<Cell> cut = cells.stream()
                .filter(cell -> distance.applyAsDouble(cell) < nearest + ROUND_OFF)
                .toList();
        long rows = cut.stream().map(Cell::row).distinct().count();
        Quad[] quads = cut.stream().map(Cell::quad).toArray(Quad[]::new);
        return () -> {
            double sum = 0;
            for (Quad quad : quads) {
                sum += quad.shear();
            }
            return sum / rows;
        };
    }
}

package org.infill.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.infill.bay.Bay;
import org.infill.bay.FrameResponse;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.fem.SpringForce;
import org.infill.pushover.MemberStrength;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;
import org.infill.strength.Unit;
import org.infill.strength.internal.Amount;
import org.jspecify.annotations.Nullable;

/**
 * The FE answer for a whole frame, pushed both ways.
 *
 * @param given pushed the way of the frame's own loads
 * @param reversed null if the frame is symmetric, or is not pushed
 */
public record FrameAnalysis(FramePush given, @Nullable FramePush reversed) {
    private static final double LARGE_DRIFT = 0.02;

    /**
     * Meshes and solves the frame.
     *
     * @throws InvalidInputException if the mesh would pass two million unknowns or not fit the heap, or nothing stops a sway
     * @throws org.infill.fem.NoSolutionException if the contact does not settle or equilibrium is not met
     */
    public static FrameAnalysis of(Framework frame) {
        requireStable(frame);
        FrameResponse given = FrameResponse.of(frame);
        return new FrameAnalysis(FramePush.of(given), frame.isSymmetric() ? null : FramePush.of(given.reversed()));
    }

    /** The same under the vertical loads alone. The loads on the floors are then only a trial, for stiffnesses and periods. */
    public static FrameAnalysis atRest(Framework frame) {
        requireStable(frame);
        return new FrameAnalysis(FramePush.of(FrameResponse.atRest(frame)), null);
    }

    private static void requireStable(Framework frame) {
        InvalidInputException.require(
                !frame.walls().isEmpty() || !frame.storey(1).frame().isMechanism(),
                "walls",
                "with these pins and no wall, the frame is a mechanism");
    }

    /** The pushes that differ. The first brings a wall nearest to damage or, with no walls, drifts most. */
    public List<FramePush> ways() {
        return Stream.concat(Stream.of(given), Stream.ofNullable(reversed))
                .sorted(Comparator.comparingDouble(way -> -way.worstWall()
                        .map(wall -> wall.use().utilisation())
                        .orElse(Math.abs(way.worstStorey().drift()))))
                .toList();
    }

    public FramePush worse() {
        return ways().get(0);
    }

    /** Under the frame's own loads. Masses are in tonnes, from the ground up. */
    public Periods periods(List<Double> masses) {
        return Periods.of(given, masses);
    }

    /** {@code columns} are by storey. Where they are elastic, storeys are compared by their walls' strength alone. */
    public Irregularities irregularities(List<MemberStrength> columns) {
        return Irregularities.of(ways(), columns);
    }

    private static boolean hasBrokenBond(FramePush way) {
        return way.response().cell(Place.FIRST).solution().springs().stream()
                .anyMatch(force -> force.state() != SpringForce.State.BONDED
                        && force.spring().gap() == 0
                        && force.spring().law().cohesion()
                                        + force.spring().law().tensileStrength()
                                > 0);
    }

    public List<Note> warnings() {
        List<Note> notes = new ArrayList<>();
        Framework frame = given.frame();
        frame.walls().values().stream()
                .mapToDouble(Bay::averagingRadius)
                .filter(radius -> radius < frame.meshSize())
                .min()
                .ifPresent(radius -> notes.add(Note.of(
                        "Elements of {0} are larger than the averaging radius, {1}, so the capacities may depend on the mesh. Give a smaller mesh.size.",
                        Amount.of(Unit.MM, frame.meshSize()), Amount.of(Unit.MM, radius))));
        long loose = frame.walls().values().stream()
                .filter(wall -> wall.loading().gravity().masonryWeight() == 0
                        && wall.isProportional()
                        && (wall.panel().wallHeight() < wall.panel().height()
                                || wall.contact().movementJoint()))
                .count();
        if (loose > 0 && !frame.isOneBay()) {
            notes.add(Note.of(
                    "Walls that have no weight and do not fill their cells: {0}. Such a wall can rest in several places, which moves its forces and its neighbours'. Give masonry.unit_weight.",
                    loose));
        }
        if (frame.walls().size() > 1 && ways().stream().anyMatch(FrameAnalysis::hasBrokenBond)) {
            notes.add(
                    Note.of(
                            "A wall's bond to the frame has broken. Such a break runs suddenly and loads the other walls, so a very small change of the input can move a wall's forces by a third. Analyse the frame without the bond too, and use the worse result."));
        }
        for (FramePush way : ways()) {
            StoreyResult worst = way.worstStorey();
            if (Math.abs(worst.drift()) > LARGE_DRIFT) {
                notes.add(Note.of(
                        "The drift is {0} {1}. The model is elastic, and a real frame would have yielded.",
                        Amount.of(Unit.PERCENT, Math.abs(worst.drift())),
                        worst.drift() > 0 ? "to the right" : "to the left"));
            }
        }
        return notes;
    }
}

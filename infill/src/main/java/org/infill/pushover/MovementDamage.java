package org.infill.pushover;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.infill.bay.Bay;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;

/**
 * A bay or a frame followed through cracking, while its settlement, sag and growth rise in step from nothing. Crack widths
 * have not been compared with laboratory tests.
 *
 * @param stages from the vertical loads alone to the whole movement, unless there is a {@code stop}
 * @param stop why the frame does not stand to the end; empty if it does
 */
public record MovementDamage(Framework frame, List<Stage> stages, Optional<Note> stop, List<Note> warnings) {
    /** Goes with every crack width that is shown. */
    public static final Note NOT_VALIDATED = Note.of(
            "Crack widths under a movement are not validated against tests. Read them as a category, and not as a measurement.");

    public MovementDamage {
        stages = List.copyOf(stages);
        warnings = List.copyOf(warnings);
    }

    /**
     * One wall, by the worst that it has been so far.
     *
     * @param crack in mm: the widths of the cracks and bed joints along a gauge of half the panel's shorter side, summed
     * @param x of the widest of those, in the wall's own axes, as is y
     * @param separation in mm: how far the wall has parted from its frame or its floor, beyond any gap that it was built with
     * @param isCrushed whether the masonry has crushed over more than a single element
     */
    public record WallState(double crack, double x, double y, double separation, boolean isCrushed) {}

    /** The state when this share of the movement is on. */
    public record Stage(double share, Map<Place, WallState> walls, Damage damage) {
        public Stage {
            walls = Collections.unmodifiableMap(new TreeMap<>(walls));
        }

        public WallState wall(Place place) {
            return requireNonNull(walls.get(place), "this cell has no wall");
        }

        /** Of all the walls, in mm. */
        public double widestCrack() {
            return walls.values().stream().mapToDouble(WallState::crack).max().orElse(0);
        }

        /** Of all the walls, in mm. */
        public double widestSeparation() {
            return walls.values().stream()
                    .mapToDouble(WallState::separation)
                    .max()
                    .orElse(0);
        }

        public boolean hasCrushedWall() {
            return walls.values().stream().anyMatch(WallState::isCrushed);
        }

        public boolean hasHinge() {
            return damage.hinges().stream().anyMatch(Damage.Hinge::yielded);
        }

        public boolean hasShearedMember() {
            return damage.hinges().stream().anyMatch(Damage.Hinge::isSheared);
        }
    }

    /** In an elastic frame. */
    public static MovementDamage of(Bay bay) {
        return of(bay, Resistance.of(bay.masonry().strength()));
    }

    public static MovementDamage of(Bay bay, Resistance resistance) {
        return of(Framework.of(bay), Map.of(Place.FIRST, resistance), share -> {});
    }

    /**
     * Follows the movement alone. It gives the same as {@link Pushover#movement}, with no push after it. Interrupting the
     * thread abandons it.
     *
     * @param progress hears the share that is done
     * @throws InvalidInputException if the frame has no movement, or the strengths do not suit it
     */
    public static MovementDamage of(Framework frame, Map<Place, Resistance> resistances, DoubleConsumer progress) {
        InvalidInputException.require(
                frame.hasMovement(), "movement", "is missing; give a settlement, a sag, a growth or a temperature");
        PushoverInput input = new PushoverInput(frame, resistances);
        input.requireMemory(Runtime.getRuntime().maxMemory());
        PushoverModel model = new PushoverModel(input, false);
        return new LoadingSchedule(model, frame, input.roughStrength(false), new TreeMap<>(), false)
                .impose(progress)
                .orElseThrow();
    }

    /** With the whole movement on, or where the frame collapsed. */
    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** Of all the walls, in mm. */
    public double widestCrack() {
        return last().widestCrack();
    }

    public DamageCategory category() {
        return DamageCategory.of(widestCrack());
    }

    /** The stage that is nearest a share of the movement. */
    public Stage nearest(double share) {
        return Collections.min(stages, Comparator.comparingDouble(stage -> Math.abs(stage.share - share)));
    }

    /** The wall with the widest crack; empty in a bare frame. */
    public Optional<Place> worstWall() {
        return last().walls.keySet().stream().max(Comparator.comparingDouble(place -> last().wall(place).crack));
    }

    /** The share of the movement at which a crack of 0.1 mm is first seen; empty if there is none. */
    public OptionalDouble firstCrack() {
        return shareAt(Damage.HAIRLINE);
    }

    /** The share of the movement at which any wall's crack reaches a width; empty if none does. */
    public OptionalDouble shareAt(double width) {
        return shareAt(Stage::widestCrack, width);
    }

    /** The same for one wall. */
    public OptionalDouble shareAt(Place wall, double width) {
        return shareAt(stage -> stage.wall(wall).crack, width);
    }

    private OptionalDouble shareAt(ToDoubleFunction<Stage> crack, double width) {
        Stage before = stages.get(0);
        if (crack.applyAsDouble(before) >= width) {
            return OptionalDouble.of(0);
        }
        for (Stage stage : stages) {
            double from = crack.applyAsDouble(before);
            double to = crack.applyAsDouble(stage);
            if (to >= width) {
                return OptionalDouble.of(before.share + (stage.share - before.share) * (width - from) / (to - from));
            }
            before = stage;
        }
        return OptionalDouble.empty();
    }

    /** The share of the movement at the first stage in which something holds, such as {@link Stage#hasHinge}. */
    public OptionalDouble first(Predicate<Stage> test) {
        return stages.stream().filter(test).mapToDouble(Stage::share).findFirst();
    }
}

package org.infill.bay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.infill.strength.Bearing;
import org.infill.strength.Concrete;
import org.infill.strength.ConcreteBearing;
import org.infill.strength.MasonryStrength;
import org.infill.strength.Mechanism;
import org.infill.strength.PlasticBearing;
import org.infill.strength.Seat;
import org.jspecify.annotations.Nullable;

/**
 * A bearing check at the end of the strut, on the contact that FE finds at the bay's load. It is not one of Derkach's.
 *
 * @param force what presses there
 * @param infillShear V when that force reaches the capacity, if the two grow together
 */
public record ExtraCheck(Place place, double force, double infillShear, Bearing bearing) {
    /** The mean of a triangular pressure over its peak. */
    private static final double TRIANGULAR = 0.5;

    /** What is checked. */
    public enum Place {
        CORNER_X("the loaded corner, pressed by the column"),
        CORNER_Y("the loaded corner, pressed by the beam"),
        COLUMN("the column's concrete");

        private final String meaning;

        Place(String meaning) {
            this.meaning = meaning;
        }

        public String meaning() {
            return meaning;
        }
    }

    /** The corner of a solid wall by plastic mechanisms and, if its class is known, the columns' concrete by SP 63. */
    public static List<ExtraCheck> of(Analysis analysis, @Nullable Concrete concrete) {
        if (!analysis.response().isEngaged()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(Place.CORNER_X, Place.CORNER_Y)
                                .filter(place -> analysis.bay().isSolid())
                                .flatMap(place -> corner(analysis, place).stream()),
                        Stream.ofNullable(concrete).flatMap(grade -> column(analysis, grade).stream()))
                .toList();
    }

    public double utilisation() {
        return force / bearing.capacity();
    }

    private static ExtraCheck of(Analysis analysis, Place place, Stretch stretch, Bearing bearing) {
        return new ExtraCheck(
                place,
                stretch.force,
                Math.abs(analysis.response().infillShear()) * bearing.capacity() / stretch.force,
                bearing);
    }

    private static Optional<ExtraCheck> corner(Analysis analysis, Place place) {
        Panel panel = analysis.bay().panel();
        MasonryStrength strength = analysis.bay().masonry().strength();
        boolean level = place == Place.CORNER_X;
        Side side = !level ? Side.TOP : analysis.bay().loading().direction() > 0 ? Side.LEFT : Side.RIGHT;
        double rb = level ? strength.fcx() : strength.fcy();
        double rbt = strength.tension().at(level ? Math.PI / 2 : 0);
        return Stretch.of(analysis.response().contact(side)).stream()
                .max(Comparator.comparingDouble(Stretch::force))
                .filter(stretch -> rbt < rb / 2)
                .map(stretch -> {
                    Mechanism.Wall wall = new Mechanism.Wall(
                            rb,
                            rbt,
                            (level ? panel.length() : panel.height()) / stretch.length,
                            PlasticBearing.FRICTION);
                    return of(
                            analysis,
                            place,
                            stretch,
                            PlasticBearing.of(wall, true, stretch.length * panel.thickness(), TRIANGULAR)
                                    .bearing());
                });
    }

    /** The patch is as wide as the wall, in the middle of the column's face, and the column runs on past it. */
    private static Optional<ExtraCheck> column(Analysis analysis, Concrete concrete) {
        double face = analysis.bay().frame().column().width();
        double width = Math.min(face, analysis.bay().panel().thickness());
        double beam = analysis.bay().frame().beam().depth();
        return Stream.of(Side.LEFT, Side.RIGHT)
                .flatMap(side -> Stretch.of(analysis.response().contact(side)).stream())
                .map(stretch -> {
                    Seat seat = new Seat(
                            new Seat.Member(stretch.length + 2 * beam, face),
                            new Seat.Patch(beam, (face - width) / 2, stretch.length, width));
                    return of(
                            analysis,
                            Place.COLUMN,
                            stretch,
                            new ConcreteBearing(seat, concrete, 0.9, false, null).bySp63());
                })
                .max(Comparator.comparingDouble(ExtraCheck::utilisation));
    }

    /** An unbroken pressed length of an edge. */
    private record Stretch(double length, double force) {
        static List<Stretch> of(EdgeContact edge) {
            List<Stretch> all = new ArrayList<>();
            double end = Double.NEGATIVE_INFINITY;
            for (EdgeContact.Sample sample : edge.samples()) {
                if (sample.pressure() > 0) {
                    // An opening leaves a jump between two samples.
                    Stretch before = sample.position() - 3 * sample.length() <= end + 1e-6
                            ? all.remove(all.size() - 1)
                            : new Stretch(0, 0);
                    all.add(new Stretch(
                            before.length + sample.length(),
                            before.force + sample.pressure() * sample.length() * edge.thickness()));
                }
                end = sample.pressure() > 0 ? sample.position() + 3 * sample.length() : Double.NEGATIVE_INFINITY;
            }
            return all;
        }
    }
}

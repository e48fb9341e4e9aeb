package org.infill.bay;

import java.util.Optional;
import java.util.function.Function;
import org.infill.bay.internal.CentreLineFrame;
import org.infill.bay.internal.ElasticMesh;
import org.infill.strength.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The pin-ended diagonal, from joint to joint, that gives a centre-line frame model the FE stiffness at the bay's load.
 *
 * @param modulus Eθ, the masonry's modulus along the diagonal
 * @param axialCapacity V/cos θ at the first limit; null if none is reached
 * @param crushingCapacity V/cos θ at crushing; null if it is not reached
 */
public record Strut(
        double width,
        double area,
        double modulus,
        double length,
        @Nullable Double axialCapacity,
        @Nullable Double crushingCapacity) {
    /**
     * Finds the strut's stiffness without its capacities, for a wall of a frame. Where the load is stepped, the
     * capacities take far longer to find.
     */
    public static Optional<Strut> withoutCapacities(Analysis analysis) {
        return secant(analysis.bay(), analysis.response());
    }

    /** The same at any size of drift, in the direction of the bay's load. The load steps that were taken already are used again. */
    public static Optional<Strut> withoutCapacities(Analysis analysis, double drift) {
        InvalidInputException.require(
                drift > 0 && drift <= Loading.MAX_DRIFT, "drift", "must be above zero, and at most 0.05");
        return secant(analysis.bay(), analysis.asStiffAsAt(drift));
    }

    private static Optional<Strut> secant(Bay bay, Response response) {
        double axial = new CentreLineFrame(Framework.of(bay)).diagonalFor(response.stiffness());
        if (!(axial > 0 && response.isEngaged())) {
            return Optional.empty();
        }
        double modulus =
                ElasticMesh.masonry(bay).material().modulusAt(bay.panel().angle());
        double length = Math.hypot(bay.span(), bay.storeyHeight());
        double area = axial * length / modulus;
        return Optional.of(new Strut(area / bay.panel().thickness(), area, modulus, length, null, null));
    }

    static Optional<Strut> of(Analysis analysis) {
        Function<Capacity, Double> force = capacity ->
                capacity.infillShear() / Math.cos(analysis.bay().panel().angle());
        return withoutCapacities(analysis)
                .map(strut -> new Strut(
                        strut.width,
                        strut.area,
                        strut.modulus,
                        strut.length,
                        analysis.governing().map(force).orElse(null),
                        analysis.capacity(Criterion.CRUSHING).map(force).orElse(null)));
    }
}

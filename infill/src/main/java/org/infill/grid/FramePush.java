package org.infill.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.FrameResponse;
import org.infill.bay.Framework;
import org.infill.bay.Loading;
import org.infill.bay.Place;
import org.infill.bay.Strut;
import org.infill.fem.NoSolutionException;

/**
 * What a frame does when it is pushed one way.
 *
 * @param strutSways the floors' sways of the frame as bars and struts, along the push; empty if that is a mechanism
 */
public record FramePush(
        FrameResponse response,
        List<StoreyResult> storeys,
        List<WallResult> walls,
        List<MemberResult> members,
        List<Double> strutSways) {
    /** A wall's strut is found at no less than this drift, because a push of zero gives no stiffness. */
    private static final double LEAST_DRIFT = 1e-6;

    static FramePush of(FrameResponse response) {
        Framework frame = response.frame();
        List<StoreyResult> storeys = IntStream.rangeClosed(1, frame.storeys().size())
                .mapToObj(number -> StoreyResult.of(response, number))
                .toList();
        Framework unmoved = frame.unmoved();
        ToDoubleFunction<Place> drift = place -> Math.max(
                LEAST_DRIFT,
                Math.min(
                        Loading.MAX_DRIFT,
                        Math.abs(storeys.get(place.storey() - 1).drift())));
        Map<Place, Strut> found = new TreeMap<>();
        frame.walls().keySet().stream()
                .collect(Collectors.groupingBy(place -> alone(unmoved, place)))
                .entrySet()
                .parallelStream()
                .map(alike -> struts(alike.getKey(), alike.getValue(), drift))
                .toList()
                .forEach(found::putAll);
        List<WallResult> walls = frame.walls().keySet().stream()
                .map(place -> new WallResult(
                        place,
                        frame.cell(place),
                        response.cell(place).infillShear(),
                        response.use(place),
                        response.precompression(place),
                        found.get(place)))
                .toList();
        return new FramePush(
                response,
                storeys,
                walls,
                frame.places().parallelStream()
                        .flatMap(place -> MemberResult.of(response, place))
                        .toList(),
                frame.storey(1).frame().isMechanism() && found.isEmpty() ? List.of() : response.swaysWith(found));
    }

    /**
     * Returns a wall as a bay of its own. It gets a standard load, so that equal walls give equal bays and are solved only
     * once. A strut takes no account of the movement.
     */
    private static Bay alone(Framework frame, Place place) {
        Bay wall = frame.alone(place);
        Loading push = wall.isProportional()
                ? Loading.of(1e5 * frame.direction())
                : Loading.toDrift(frame.direction() * LEAST_DRIFT);
        return wall.with(push.with(wall.loading().gravity())).withElementSize(frame.meshSize());
    }

    /** The struts of equal walls, each at its storey's drift. They are found in order of drift, as far as there is a solution. */
    private static Map<Place, Strut> struts(Bay bay, List<Place> places, ToDoubleFunction<Place> drift) {
        Map<Place, Strut> found = new TreeMap<>();
        Map<Double, List<Place>> byDrift =
                places.stream().collect(Collectors.groupingBy(drift::applyAsDouble, TreeMap::new, Collectors.toList()));
        try {
            Analysis alone = Analysis.of(bay);
            byDrift.forEach((size, alike) -> (bay.isProportional()
                            ? alone.strut()
                            : Strut.withoutCapacities(alone, size))
                    .ifPresent(strut -> alike.forEach(place -> found.put(place, strut))));
            return found;
        } catch (NoSolutionException beyond) {
            // The frame's own answer stands without the others.
            return found;
        }
    }

    public Framework frame() {
        return response.frame();
    }

    /** The wall that is nearest to first damage, or furthest past it; empty in a bare frame. */
    public Optional<WallResult> worstWall() {
        return walls.stream().max(Comparator.comparingDouble(wall -> wall.use().utilisation()));
    }

    /** The storey with the greatest drift. */
    public StoreyResult worstStorey() {
        return Collections.max(storeys, Comparator.comparingDouble(storey -> Math.abs(storey.drift())));
    }
}

package org.infill.pushover;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.infill.bay.Contact;
import org.infill.bay.Side;
import org.infill.fem.Vector;
import org.infill.fem.nonlinear.Anchor;
import org.infill.fem.nonlinear.Joint;
import org.infill.fem.nonlinear.Model;
import org.jspecify.annotations.Nullable;

/**
 * Collects the interface springs of a wall. Neighbouring cells that meet at a node add their areas to the same spring.
 *
 * <p>The keys are lists and not records, because Java generates code to hash a record, which slows a short run.
 */
final class WallSprings {
    private final Map<List<?>, Joint.Law> laws = new HashMap<>();
    private final Map<List<?>, Spring> springs = new LinkedHashMap<>();

    /** One spring, whose area grows until it is added to the model. */
    static final class Spring {
        final Side side;
        private final Joint.Law law;
        private final int node;
        private final Anchor against;
        private double area;
        private @Nullable Joint joint;

        private Spring(Joint.Law law, int node, Anchor against, Side side) {
            this.law = law;
            this.node = node;
            this.against = against;
            this.side = side;
        }

        Joint joint() {
            return requireNonNull(joint, "the spring is in no model");
        }
    }

    /**
     * Adds an area to the spring between a node and an anchor.
     *
     * @param kind everything that decides its law. Springs of one kind share the law, so that a step reads less memory
     */
    Spring add(List<?> kind, Supplier<Joint.Law> law, int node, Anchor against, Side side, double area) {
        Spring spring = springs.computeIfAbsent(
                List.of(kind, node, against.node()),
                unused -> new Spring(laws.computeIfAbsent(kind, same -> law.get()), node, against, side));
        spring.area += area;
        return spring;
    }

    void addTo(Model model, Contact.Gap gap) {
        for (Spring spring : springs.values()) {
            spring.joint = model.add(new Joint(
                    spring.law, spring.node, spring.against, inward(spring.side), spring.area, gap.at(spring.side)));
        }
    }

    private static Vector inward(Side side) {
        double sign = side == Side.LEFT || side == Side.BOTTOM ? 1 : -1;
        return side.isUpright() ? new Vector(sign, 0) : new Vector(0, sign);
    }
}

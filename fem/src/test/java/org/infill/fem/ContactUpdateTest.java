package org.infill.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;
import org.junit.jupiter.api.Test;

/** An updated factor of the contact equations must give what a new one gives. */
class ContactUpdateTest {
    private static final Mesh MESH =
            Models.rectangle(16, 2, 16, 2, new Part("strip", Material.isotropic(1000, 0.2), 1));
    private static final List<ContactSpring> BED =
            Models.ground(MESH, p -> p.y() == 0, new Vector(0, 1), 0, new ContactSpring.Law(1e5, 4e4, 0.4, 1, 0.5, 1));
    private static final Structure WHOLE = new Structure(MESH, List.of(), BED);
    private static final Structure IN_REGIONS = new Structure(
            MESH,
            List.of(),
            BED,
            element -> new Point(Math.floor(MESH.centre(element).x() / 2), 0));

    private static ContactState any(Random random) {
        return List.of(ContactState.values()).get(random.nextInt(ContactState.values().length));
    }

    private static ContactState[] states(Random random, double stuck) {
        ContactState[] states = new ContactState[BED.size()];
        Arrays.setAll(states, i -> i % 8 == 0 || random.nextDouble() < stuck ? ContactState.STUCK : any(random));
        return states;
    }

    /** Changes some of the first seven springs, which lie in two of the eight regions. */
    private static ContactState[] changed(Random random, ContactState[] states) {
        ContactState[] others = states.clone();
        random.ints(6, 1, 8).forEach(i -> others[i] = any(random));
        return others;
    }

    private static Demand demand(Random random) {
        return new Demand(
                random.doubles(2L * BED.size(), -1e-3, 1e-3).toArray(),
                random.doubles(3, -1, 1).toArray());
    }

    @Property(seed = "28", tries = 100)
    void anUpdateEqualsANewFactor(@ForAll long seed, @ForAll @DoubleRange(max = 1) double stuck) {
        Random random = new Random(seed);
        ContactState[] states = states(random, stuck);
        ContactState[] others = changed(random, states);
        Demand demand = demand(random);
        for (Structure structure : List.of(WHOLE, IN_REGIONS)) {
            Response updated = updated(structure.contact.factorise(states), others, demand);
            Response expected = structure.contact.respond(others, demand).get(0);
            assertThat(updated.force()).containsExactly(expected.force(), within(1e-7));
            assertThat(updated.play()).containsExactly(expected.play(), within(1e-9));
            assertThat(updated.amplitude()).containsExactly(expected.amplitude(), within(1e-9));
        }
    }

    /** Far regions are left out of an influence until a break comes near them, which must not change a single bit. */
    @Property(seed = "30", tries = 20)
    void aBreakThatSpreadsGivesWhatANewFactorGives(@ForAll long seed) {
        Random random = new Random(seed);
        ContactState[] bonded = new ContactState[BED.size()];
        Arrays.fill(bonded, ContactState.BONDED);
        Demand demand = demand(random);
        ContactFactor kept = IN_REGIONS.contact.factorise(bonded);
        ContactState[] broken = bonded.clone();
        Set<BitSet> parts = new HashSet<>();
        for (int spring = random.nextInt(3); spring < broken.length - 6; spring += 1 + random.nextInt(3)) {
            broken[spring] = random.nextBoolean() ? ContactState.OPEN : ContactState.sliding(random.nextGaussian());
            parts.add(kept.parts(kept.changes(broken)));
            Response updated = updated(kept, broken, demand);
            Response expected = IN_REGIONS.contact.respond(broken, demand).get(0);
            assertThat(updated.force()).containsExactly(expected.force(), within(1e-7));
            assertThat(updated.play()).containsExactly(expected.play(), within(1e-9));
            assertThat(updated.force())
                    .isEqualTo(updated(IN_REGIONS.contact.factorise(bonded), broken, demand)
                            .force());
        }
        assertThat(parts).hasSizeGreaterThan(3);
    }

    private static Response updated(ContactFactor factor, ContactState[] others, Demand demand) {
        return factor.updated(others, factor.changes(others), demand, factor.new Mode(factor.solve(demand)));
    }

    /** The garbage collector may drop a factor at any time, so reusing its parts must not change a single bit. */
    @Property(seed = "29", tries = 20)
    void aFactorThatReusesRegionsIsIdentical(@ForAll long seed) {
        Random random = new Random(seed);
        ContactState[] states = states(random, 0.5);
        ContactState[] others = changed(random, states);
        Demand demand = demand(random);
        assertThat(IN_REGIONS.contact.factorise(states).successor(others).get().solve(demand))
                .isEqualTo(IN_REGIONS.contact.factorise(others).solve(demand));
    }

    /** Influences are found in batches that depend on what is remembered, so a row's partner must not matter. */
    @Test
    void rowsInPairsEqualRowsAlone() {
        Random random = new Random(31);
        Supplier<double[][]> five =
                () -> Stream.generate(() -> random.doubles(200, -1, 1).toArray())
                        .limit(5)
                        .toArray(double[][]::new);
        double[][] rows = five.get();
        double[][] others = five.get();
        double[][] weights = five.get();
        double[][] alone = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < alone.length; i++) {
            for (int k = 0; k < others.length; k++) {
                for (int j = 3; j < 190; j++) {
                    alone[i][j] -= weights[i][k] * others[k][j];
                }
            }
        }
        RowOperations.subtract(rows, 3, 190, others, weights, 0, others.length);
        assertThat(rows).isDeepEqualTo(alone);
    }

    @Test
    void aStripPeelsAlikeInRegionsAndEachBreakIsForetold() {
        Load down = Load.body(MESH, element -> true, point -> new Vector(0, -0.5));
        Load lift = Load.traction(MESH, p -> p.x() == 0, (p, normal) -> new Vector(0, 1));
        Solution whole = WHOLE.solve(down);
        Solution inRegions = IN_REGIONS.solve(down);
        int breaks = 0;
        for (int step = 1; step <= 10; step++) {
            Load load = down.plus(lift.times(0.25 * step));
            boolean foretold = WHOLE.breaksBond(load, whole);
            long before = bonds(whole);
            whole = WHOLE.solve(load, whole);
            inRegions = IN_REGIONS.solve(load, inRegions);
            assertThat(foretold).isEqualTo(bonds(whole) < before);
            // The two scale the tether of the rigid motions differently, so they agree only to about seven digits.
            assertThat(inRegions.displacements).containsExactly(whole.displacements, within(1e-6));
            breaks += foretold ? 1 : 0;
        }
        assertThat(breaks).isBetween(2, 9);
    }

    private static long bonds(Solution solution) {
        return solution.springs().stream()
                .filter(spring -> spring.state() == SpringForce.State.BONDED)
                .count();
    }
}

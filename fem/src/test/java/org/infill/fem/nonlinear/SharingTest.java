package org.infill.fem.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.infill.fem.Material;
import org.infill.fem.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The parts of one model on several threads. */
@Timeout(120)
class SharingTest {
    private static final int PIERS = 8;
    private static final Joint.Law BED = new Joint.Law(50, 20, 0.2, 0.1, 0.2, 1, 0.7);
    private static final SmearedCrack MASONRY = new SmearedCrack(
            Material.isotropic(3000, 0.2), new SmearedCrack.Strength(angle -> 0.25, angle -> 5, 0.02, 10, 0.1, 0.1));

    /** One quad between the ground and a block. Returns its first node. */
    private static int pier(Model model, double width, Anchor above) {
        int[] nodes = IntStream.range(0, 4).map(corner -> model.node()).toArray();
        model.add(new Quad(MASONRY, width, 250, 100, nodes));
        for (int corner = 0; corner < 4; corner++) {
            boolean low = corner < 2;
            model.add(new Joint(
                    BED, nodes[corner], low ? Anchor.GROUND : above, new Vector(0, low ? 1 : -1), 50 * width, 0));
        }
        return nodes[0];
    }

    /** Piers under one loaded beam, which is pushed. Returns the reactions, the energies and every displacement. */
    private static double[] push(boolean inParts, int cores, double sway) {
        Model model = new Model();
        int beam = model.block();
        model.load(beam + 1, -100e3);
        for (int pier = 0; pier < PIERS; pier++) {
            if (inParts) {
                model.beginPart();
            }
            pier(model, 200 + 10 * pier, Anchor.on(beam, 300 * pier - 1050, 0));
        }
        DynamicRelaxation solver = new DynamicRelaxation(model, cores);
        solver.settle(1000);
        DynamicRelaxation.Pattern ram = new DynamicRelaxation.Pattern(Map.of(beam, 1.0));
        int steps = 10_000;
        for (int step = 1; step <= steps; step++) {
            solver.push(ram, sway * (2.0 * step - 1) / steps / steps);
        }
        double[] state = new double[model.unknowns + 3];
        Arrays.setAll(state, i -> i < model.unknowns ? solver.displacement(i) : 0);
        state[model.unknowns] = solver.reaction(Model.GROUND);
        state[model.unknowns + 1] = solver.energy().putIn();
        state[model.unknowns + 2] = solver.energy().absorbed();
        return state;
    }

    @Test
    void partsChangeAnElasticSolutionOnlyByRoundOff() {
        double[] whole = push(false, 1, 0.01);
        assertThat(whole[whole.length - 3]).isLessThan(-1000);
        assertThat(push(true, 1, 0.01)).containsExactly(whole, within(1e-7));
    }

    @Test
    void aFailureIsTheSameToTheLastBitOnAnyNumberOfThreads() {
        double[] alone = push(true, 1, 5);
        assertThat(push(true, 2, 5)).containsExactly(alone);
        assertThat(push(true, 4, 5)).containsExactly(alone);
    }

    @Test
    void aPartMayNotBearOnAnotherThanTheFirst() {
        Model model = new Model();
        model.beginPart();
        int node = pier(model, 200, Anchor.GROUND);
        model.beginPart();
        pier(model, 200, Anchor.at(node));
        assertThatIllegalArgumentException().isThrownBy(() -> new DynamicRelaxation(model));
    }

    /** Now and then a task stalls, or a round is late, as on a busy machine. */
    @Test
    void eachTaskIsDoneOnceInEachRound() {
        int[] done = new int[7];
        Crew crew = new Crew(done.length, () -> 3, task -> {
            if (++done[task] % 997 == 100 * task) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        for (int round = 1; round <= 20_000; round++) {
            crew.run();
            assertThat(done).containsOnly(round);
            if (round % 1500 == 0) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    /** The first task holds the caller until a helper has begun the second. */
    @Test
    void whatAHelperThrowsReachesTheCaller() {
        Thread caller = Thread.currentThread();
        CountDownLatch begun = new CountDownLatch(1);
        Crew crew = new Crew(2, () -> 2, task -> {
            if (!Thread.currentThread().equals(caller)) {
                begun.countDown();
                throw new IllegalStateException();
            }
            try {
                boolean unused = begun.await(10, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });
        assertThatIllegalStateException().isThrownBy(() -> {
            while (true) {
                crew.run();
            }
        });
    }
}

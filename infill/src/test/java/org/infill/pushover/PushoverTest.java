package org.infill.pushover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.Contact;
import org.infill.bay.Frame;
import org.infill.bay.Framework;
import org.infill.bay.Gravity;
import org.infill.bay.Loading;
import org.infill.bay.Masonry;
import org.infill.bay.Opening;
import org.infill.bay.Panel;
import org.infill.bay.Place;
import org.infill.bay.Section;
import org.infill.strength.ConcreteMember;
import org.infill.strength.MasonryStrength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PushoverTest {
    private static final Bay SOLID =
            Bay.of(new Panel(4500, 3000, 250), Masonry.isotropic(3000, 0.2, MasonryStrength.of(0.2, 0.7, 0.25, 5)));
    private static final Resistance ELASTIC = Resistance.of(SOLID.masonry().strength());
    private static final Bay DOOR = SOLID.with(new Opening(900, 0, 900, 2100));

    private static Resistance plastic(double column, double beam) {
        return ELASTIC.withMembers(MemberStrength.ofPlasticMoment(column), MemberStrength.ofPlasticMoment(beam));
    }

    private static Pushover bare(Bay bay, Resistance resistance) {
        return Pushover.ofBareFrame(bay, resistance, 0.03);
    }

    /** A frame's push to a given drift hastens, and its push until a demand is met keeps the basic rate. */
    @Test
    void hasteMovesAPeakByLessThanTwoPerCentAndTheFirstCracksNotAtAll() {
        Framework.Storey storey = new Framework.Storey(3000, Frame.STANDARD, 50e3, Gravity.NONE);
        Framework frame = Framework.of(List.of(4500.0), List.of(storey, storey))
                .with(Place.FIRST, SOLID)
                .with(new Place(1, 2), DOOR)
                .withElementSize(375.0);
        Resistance hinged = plastic(150e6, 150e6);
        Map<Place, Resistance> cells = Map.of(Place.FIRST, hinged, new Place(1, 2), hinged);
        Pushover hastened = Pushover.of(frame, cells, Pushover.DRIFT, share -> {});
        Pushover basic = Pushover.until(
                frame, cells, states -> states.get(states.size() - 1).point().drift() / Pushover.DRIFT, share -> {});
        assertThat(hastened.at(0.001)).isPresent().isEqualTo(basic.at(0.001));
        assertThat(hastened.energyError()).isGreaterThan(basic.energyError());
        assertThat(hastened.peak().horizontalLoad()).isCloseTo(basic.peak().horizontalLoad(), withinPercentage(2));
    }

    static Stream<Bay> bays() {
        return Stream.of(
                SOLID,
                DOOR,
                SOLID.with(new Opening(1500, 900, 1500, 1200).with(new Opening.Lintel(200, 250, 30_000))),
                SOLID.with(new Panel(4500, 3000, 250, 2000)),
                SOLID.with(Frame.STANDARD.withBase(Frame.Base.BEAM)),
                SOLID.with(SOLID.masonry().withModuli(1500, 3000, 800, 0.1)),
                SOLID.with(Contact.STANDARD.withMovementJoint()),
                SOLID.with(Contact.STANDARD.with(new Contact.Gap(5, 5, 5))).with(Loading.of(10e3)),
                SOLID.with(Contact.STANDARD.with(new Contact.Bond(0.4, 0.3))).with(Loading.of(10e3)),
                SOLID.with(Frame.STANDARD.with(new Frame.Pins(true, false))),
                SOLID.with(Frame.STANDARD.with(new Frame.Pins(false, true))),
                SOLID.with(Frame.STANDARD.with(new Frame.Pins(true, true))));
    }

    @ParameterizedTest
    @MethodSource("bays")
    void beforeDamageItIsAsStiffAsTheElasticAnalysis(Bay bay) {
        double elastic = Analysis.of(bay).response().stiffness();
        double pushed = Pushover.of(bay, ELASTIC, 5e-4).stiffness();

        assertThat(pushed).isCloseTo(elastic, withinPercentage(8));
    }

    @Test
    void aBarePortalSwaysOnItsColumnsHinges() {
        Pushover push = bare(SOLID, plastic(150e6, 500e6));
        assertThat(push.peak().horizontalLoad()).isCloseTo(4 * 150e6 / 3000, withinPercentage(5));
        assertThat(push.events()).extracting(Event::y).containsExactlyInAnyOrder(0.0, 0.0, 3000.0, 3000.0);
        assertThat(push.mechanism()).isEqualTo(Failure.FRAME_HINGES);
    }

    @Test
    void orOnItsFeetAndItsBeamsEnds() {
        // A hinge at the column's face turns by the span over the clear length.
        assertThat(bare(SOLID, plastic(200e6, 80e6)).peak().horizontalLoad())
                .isCloseTo((2 * 200e6 + 2 * 80e6 * 4900 / 4500) / 3200, withinPercentage(5));
    }

    @Test
    void verticalLoadsTakeTheirShareOfTheMechanism() {
        Bay loaded = SOLID.with(Loading.of(1e3).with(new Gravity(1e6, 0, 0, 0)));
        assertThat(bare(loaded, plastic(150e6, 500e6)).at(0.03).orElseThrow().horizontalLoad())
                .isCloseTo((4 * 150e6 - 2e6 * 96) / 3000, withinPercentage(5));
    }

    @Test
    void columnsShearAtTheirGivenStrength() {
        Pushover push = bare(
                SOLID, ELASTIC.withMembers(MemberStrength.ELASTIC.withShearStrength(60e3), MemberStrength.ELASTIC));
        assertThat(push.peak().horizontalLoad()).isCloseTo(120e3, withinPercentage(5));
        assertThat(push.mechanism()).isEqualTo(Failure.COLUMN_SHEAR);
    }

    @Test
    void pinsGiveTheBareFrameItsStiffnessBySlopeDeflection() {
        Frame slender = Frame.STANDARD.withMembers(new Section(100, 400), new Section(100, 400));
        double ei = 30_000 * slender.column().inertia();
        // Two cantilevers; and a portal on pins, whose beam adds L/(2h) to each column's flexibility.
        assertThat(Analysis.of(SOLID.with(slender.with(new Frame.Pins(false, true))))
                        .bareFrame()
                        .stiffness())
                .isCloseTo(6 * ei / Math.pow(3050, 3), withinPercentage(3));
        assertThat(Analysis.of(SOLID.with(slender.with(new Frame.Pins(true, false))))
                        .bareFrame()
                        .stiffness())
                .isCloseTo(6 * ei / Math.pow(3050, 3) / (1 + 4600 / (2 * 3050.0)), withinPercentage(5));
    }

    @Test
    void aMirroredBayAndADoubledOneGiveTheSameCurve() {
        Resistance resistance = plastic(150e6, 200e6);
        Pushover door = Pushover.of(DOOR, resistance, 0.01);
        Pushover mirror =
                Pushover.of(SOLID.with(new Opening(2700, 0, 900, 2100)).with(Loading.of(-1)), resistance, 0.01);
        Pushover doubled = Pushover.of(
                DOOR.with(Masonry.isotropic(6000, 0.2, MasonryStrength.of(0.4, 0.7, 0.5, 10)))
                        .with(Frame.STANDARD.withStiffnessFactor(2)),
                plastic(300e6, 400e6).withEnergies(2 * resistance.crackingEnergy(), 2 * resistance.crushingEnergy()),
                0.01);

        assertThat(mirror.peak().horizontalLoad()).isCloseTo(door.peak().horizontalLoad(), withinPercentage(3));
        assertThat(doubled.peak().horizontalLoad()).isCloseTo(2 * door.peak().horizontalLoad(), withinPercentage(3));
        assertThat(door.stop()).isEmpty();
    }

    @Test
    void aFrameThatCannotCarryItsLoadsSaysSo() {
        MemberStrength column = MemberStrength.of(new ConcreteMember(
                400, 400, List.of(new ConcreteMember.Layer(40, 600), new ConcreteMember.Layer(360, 600)), 20, 400));
        Pushover push = bare(
                SOLID.withElementSize(500).with(Loading.of(1).with(new Gravity(6e6, 0, 0, 0))),
                ELASTIC.withMembers(column, MemberStrength.ELASTIC));
        assertThat(push.stop().orElseThrow().text()).contains("vertical loads alone");
        assertThat(push.curve()).hasSize(1);
    }

    @Test
    void anInterruptAbandonsIt() {
        assertThatThrownBy(() -> Pushover.of(
                        SOLID, ELASTIC, 0.02, share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}

package org.infill.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConcreteMemberTest {
    @Test
    void aSymmetricSectionMatchesTheHandCalculation() {
        var member = new ConcreteMember(
                400, 300, List.of(new ConcreteMember.Layer(40, 600), new ConcreteMember.Layer(360, 600)), 25, 400);
        // Both layers yield under 900 kN, so the block is 900e3/(25 × 300) = 120 mm deep.
        assertThat(member.plasticMoment(900e3)).isCloseTo(900e3 * 140 + 600 * 400 * 320, withinPercentage(1e-6));
        assertThatThrownBy(() -> member.plasticMoment(4000e3)).hasMessageContaining("crushes");
    }
}

package org.infill.io;

import java.util.Locale;
import java.util.Optional;
import org.infill.bay.Analysis;
import org.infill.bay.EdgeContact;
import org.infill.bay.MasonryStress;
import org.infill.bay.Response;
import org.infill.bay.Side;
import org.infill.strength.Unit;

/** The {@code fe} part of the JSON result. */
final class FeJson {
    private FeJson() {}

    static Json of(Analysis analysis) {
        Response response = analysis.response();
        Json json = new Json()
                .put("unknowns", analysis.unknowns())
                .put("element_size", analysis.bay().elementSize())
                .put("horizontal_load", response.horizontalLoad(), Unit.KN)
                .put("sway", response.sway())
                .put("stiffness", response.stiffness(), Unit.KN_PER_MM)
                .put("infill_shear", response.infillShear(), Unit.KN)
                .put("share", response.share())
                .put("centre", stress(response.centre()));
        return ResultJson.coefficients(json, response.coefficients())
                .put("contact", contact(response))
                .put("penetration", response.penetration())
                .put("residual", response.diagnostics().residual())
                .put("imbalance", response.diagnostics().imbalance());
    }

    private static Json stress(Optional<MasonryStress> stress) {
        return new Json()
                .put("tau", stress.map(MasonryStress::tau).orElse(null))
                .put("sigma_x", stress.map(MasonryStress::sigmaX).orElse(null))
                .put("sigma_y", stress.map(MasonryStress::sigmaY).orElse(null))
                .put("sigma1", stress.map(MasonryStress::sigma1).orElse(null))
                .put("sigma2", stress.map(MasonryStress::sigma2).orElse(null))
                .put("direction", stress.map(MasonryStress::direction).orElse(null), Unit.DEGREE);
    }

    private static Json contact(Response response) {
        Json json = new Json();
        for (Side side : Side.values()) {
            EdgeContact edge = response.contact(side);
            json.put(name(side), new Json().put("length", edge.closedLength()).put("force", edge.force(), Unit.KN));
        }
        return json;
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

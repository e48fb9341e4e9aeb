package org.infill.io.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.infill.assess.Actions;
import org.infill.assess.Appraisal;
import org.infill.assess.Rules;
import org.infill.assess.Seismic;
import org.infill.assess.Wall;
import org.infill.calibration.Progress;
import org.infill.io.document.Document;
import org.infill.io.document.Fields;
import org.infill.io.input.keys.PanelKeys;
import org.infill.strength.Concrete;
import org.infill.strength.Step;
import org.infill.strength.Unit;

/**
 * A panel file as the assessment reads it.
 *
 * @param mean the same file with mean strengths from its grades, which a pushover needs
 * @param defaults those that the assessment uses
 */
public record AssessFile(
        PanelFile panel, PushoverFile mean, Wall wall, Actions actions, Rules rules, Map<String, String> defaults)
        implements JobFile {
    private static final List<String> QUAKE = List.of(
            "seismic.ag", "seismic.S", "seismic.z", "seismic.building_height", "seismic.period", "masonry.unit_weight");

    /** Throws {@link InvalidInputException} with the key at fault. */
    public static AssessFile of(PanelFile panel) {
        Fields fields = new Fields(panel.document(), PanelKeys.SCHEMA);
        Map<String, Step> design = new HashMap<>();
        panel.materials().origins().stream()
                .filter(origin -> origin.basis().equals("design"))
                .forEach(origin -> design.put(origin.key(), origin.step()));
        PushoverFile mean = PushoverFile.of(design.isEmpty() ? panel : withMeanValues(panel.document()));
        Concrete concrete = panel.materials().concrete();
        if (concrete != null && !fields.has("frame.fc")) {
            design.put("frame.fc", Step.of("", "Rb", concrete.rb(), Unit.MPA, "SP 63.13330.2018, table 6.8"));
        }
        boolean graded = !panel.materials().steps().isEmpty();
        List<String> needs = fields.has("seismic")
                ? QUAKE.stream()
                        .filter(key -> !fields.has(key) || (key.startsWith("masonry") && fields.number(key) == 0))
                        .toList()
                : List.of();
        Actions actions = new Actions(
                panel.isLoaded(),
                fields.optional("load.pressure"),
                fields.has("seismic") && needs.isEmpty() ? seismic(fields) : null,
                needs);
        Rules rules = new Rules(
                fields.number("design.gamma_m", graded ? MaterialsReader.GRADES_FACTOR : 1.5),
                fields.number("design.nu", fields.has("seismic") ? 0.5 : 1),
                fields.optional("design.drift_limit"),
                fields.optional("design.drift_loss"),
                fields.optional("design.tie_strength"),
                design);
        Map<String, String> defaults = new LinkedHashMap<>(mean.defaults());
        defaults.remove("pushover.drift");
        defaults.putAll(fields.defaults());
        return new AssessFile(
                panel,
                mean,
                new Wall(mean.panel().bay(), mean.resistance(), fields.number("panel.thickness")),
                actions,
                rules,
                defaults);
    }

    private static PanelFile withMeanValues(Document document) {
        Map<String, Document.Value> values = new LinkedHashMap<>(document.values());
        values.put("masonry.values", new Document.Value("mean", 0));
        return PanelFile.of(
                new Document(document.source(), values, document.sections(), document.mark(), document.guess()));
    }

    private static Seismic seismic(Fields fields) {
        return new Seismic(
                fields.number("seismic.ag"),
                fields.number("seismic.S"),
                fields.number("seismic.z"),
                fields.number("seismic.building_height"),
                fields.number("seismic.period"),
                fields.number("seismic.qa"),
                fields.number("seismic.gamma_a"));
    }

    public Appraisal run(Progress progress) {
        return Appraisal.of(wall, actions, rules, share -> progress.update((int) (100 * share), 100))
                .with(Stream.concat(panel.warnings().stream(), mean.panel().materials().warnings().stream())
                        .toList());
    }

    @Override
    public InputFile file() {
        return panel;
    }
}

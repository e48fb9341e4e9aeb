package org.infill.io.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.infill.bay.Frame;
import org.infill.bay.Materials;
import org.infill.bay.Section;
import org.infill.calibration.Collapse;
import org.infill.calibration.Progress;
import org.infill.io.document.Fields;
import org.infill.io.document.Quantity;
import org.infill.io.input.keys.PanelKeys;
import org.infill.io.input.keys.PushoverKeys;
import org.infill.io.text.DecimalMark;
import org.infill.pushover.MemberStrength;
import org.infill.pushover.Resistance;
import org.infill.strength.Concrete;
import org.infill.strength.ConcreteMember;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;
import org.jspecify.annotations.Nullable;

/**
 * A panel file as a pushover reads it.
 *
 * @param defaults those that a pushover uses
 */
public record PushoverFile(PanelFile panel, Resistance resistance, double drift, Map<String, String> defaults)
        implements Pushable {
    /** The code's design over normative strength of concrete, and normative over mean for its usual scatter of 13.5 %. */
    private static final double MEAN_OVER_DESIGN = 1.3 / (1 - 1.64 * 0.135);

    /** Throws {@link InvalidInputException} with the key at fault. */
    public static PushoverFile of(PanelFile panel) {
        Fields fields = new Fields(panel.document(), PanelKeys.SCHEMA);
        Frame frame = panel.bay().frame();
        Resistance usual = Resistance.of(panel.bay().masonry().strength());
        Resistance resistance = new Resistance(
                member(fields, "frame.column", frame.column(), panel.materials()),
                member(fields, "frame.beam", frame.beam(), panel.materials()),
                fields.number("masonry.Gf", usual.crackingEnergy()),
                fields.number("masonry.Gc", usual.crushingEnergy()));
        resistance.requireFor(frame);
        double drift = fields.number("pushover.drift");
        Map<String, String> defaults = new LinkedHashMap<>(panel.defaults());
        defaults.keySet()
                .removeAll(List.of("load.horizontal", "averaging_radius", "mesh.size", "interface.bearing_length"));
        defaults.putAll(fields.defaults());
        return new PushoverFile(panel, resistance, drift, defaults);
    }

    /** A drift as it was typed after a flag. */
    public static double drift(String flag, String typed) {
        return Quantity.read(flag, PushoverKeys.DRIFT, typed, DecimalMark.POINT);
    }

    @Override
    public Materials materials() {
        return panel.materials();
    }

    @Override
    public PushoverFile pushedTo(double other) {
        Map<String, String> rest = new LinkedHashMap<>(defaults);
        rest.remove("pushover.drift");
        return new PushoverFile(panel, resistance, other, rest);
    }

    private static MemberStrength member(Fields fields, String path, Section section, Materials materials) {
        fields.either(path + ".bars", path + ".plastic_moment", path + ".area");
        fields.either(path + ".hoops", path + ".shear_strength");
        return new MemberStrength(
                fields.has(path + ".bars") ? reinforced(fields, path + ".bars", section, materials.concrete()) : null,
                fields.has(path + ".hoops") ? hoops(fields, path) : null,
                fields.optional(path + ".plastic_moment"),
                fields.optional(path + ".shear_strength"));
    }

    private static MemberStrength.Hoops hoops(Fields fields, String path) {
        InvalidInputException.require(
                fields.has(path + ".bars"),
                path + ".hoops",
                "need the member's bars too; with a plastic moment, give shear_strength");
        double diameter = fields.number(path + ".hoops.diameter");
        double spacing = fields.number(path + ".hoops.spacing");
        if (spacing <= diameter) {
            throw new InvalidInputException(
                    path + ".hoops.spacing", "hoops of {0} mm do not fit at {1} mm", diameter, spacing);
        }
        return new MemberStrength.Hoops(
                count(fields, path + ".hoops.legs") * area(diameter), spacing, fields.number("frame.fy"));
    }

    private static ConcreteMember reinforced(Fields fields, String path, Section section, @Nullable Concrete concrete) {
        double perFace = count(fields, path + ".per_face");
        double middle = count(fields, path + ".middle");
        double diameter = fields.number(path + ".diameter");
        double cover = fields.number(path + ".cover");
        if (cover < diameter / 2) {
            throw new InvalidInputException(
                    path + ".cover",
                    "is to the bars' centres, so bars of {0} mm would stand out of the section",
                    diameter);
        }
        if (section.depth() - 2 * cover < (middle > 0 ? 2 : 1) * diameter) {
            throw new InvalidInputException(
                    path + ".cover",
                    "bars of {0} mm, {1} mm from each face, do not fit a depth of {2} mm",
                    diameter,
                    cover,
                    section.depth());
        }
        // Side by side, and as far from the sides as from the faces.
        if ((Math.max(perFace, middle) - 1) * diameter
                        > section.width() - 2 * Math.min(cover, (section.width() - diameter) / 2)
                || diameter > section.width()) {
            throw new InvalidInputException(
                    path + (middle > perFace ? ".middle" : ".per_face"),
                    "{0} bars of {1} mm do not fit a width of {2} mm",
                    Math.max(perFace, middle),
                    diameter,
                    section.width());
        }
        return new ConcreteMember(
                section.depth(),
                section.width(),
                Stream.of(
                                new ConcreteMember.Layer(cover, perFace * area(diameter)),
                                new ConcreteMember.Layer(section.depth() / 2, middle * area(diameter)),
                                new ConcreteMember.Layer(section.depth() - cover, perFace * area(diameter)))
                        .filter(layer -> layer.area() > 0)
                        .toList(),
                concrete == null
                        ? fields.number("frame.fc")
                        : fields.number("frame.fc", MEAN_OVER_DESIGN * concrete.rb()),
                fields.number("frame.fy"));
    }

    private static double count(Fields fields, String path) {
        double count = fields.number(path);
        InvalidInputException.require(count == Math.rint(count), path, "must be a whole number");
        return count;
    }

    private static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }

    static List<Note> designValues(Materials materials) {
        return materials.origins().stream().anyMatch(origin -> origin.basis().equals("design"))
                ? List.of(
                        Note.of(
                                "The grades give design strengths, so this curve lies well below the wall's real one. For a prediction, write masonry.values: mean."))
                : List.of();
    }

    @Override
    public Collapse run(Progress progress) {
        return Collapse.of(panel.bay(), resistance, drift, panel.closedForm(), progress)
                .with(Stream.of(panel.warnings(), panel.materials().warnings(), designValues(materials()))
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public InputFile file() {
        return panel;
    }
}

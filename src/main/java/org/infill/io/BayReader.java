package org.infill.io;

import org.infill.bay.Bay;
import org.infill.bay.Contact;
import org.infill.bay.Derkach;
import org.infill.bay.Frame;
import org.infill.bay.Loading;
import org.infill.bay.Panel;
import org.infill.bay.Resolution;
import org.infill.bay.Section;
import org.infill.strength.InvalidInputException;

/** Turns a panel file's fields into a bay. */
record BayReader(Fields fields) {
    Bay bay() {
        Panel panel = new Panel(
                fields.number("panel.length"), fields.number("panel.height"), fields.number("panel.thickness"));
        Bay bay = new Bay(
                panel,
                frame(),
                new MasonryReader(fields).masonry(),
                contact(panel),
                loading(),
                new Resolution(fields.optional("mesh.size")));
        fields.number("mesh.size", bay.elementSize());
        return bay;
    }

    private Frame frame() {
        Frame standard = Frame.STANDARD;
        return new Frame(
                fields.text("frame.base", "fixed").equals("fixed") ? Frame.Base.FIXED : Frame.Base.BEAM,
                section("frame.column", standard.column()),
                section("frame.beam", standard.beam()),
                fields.number("frame.E", standard.e()),
                fields.number("frame.nu", standard.nu()),
                fields.number("frame.stiffness_factor", 1));
    }

    private Section section(String path, Section standard) {
        return new Section(
                fields.number(path + ".depth", standard.depth()), fields.number(path + ".width", standard.width()));
    }

    private Contact contact(Panel panel) {
        boolean joint = fields.text("interface.top", "contact").equals("joint");
        if (!joint && fields.has("interface.bearing_length")) {
            throw new InvalidInputException(
                    "interface.bearing_length", "applies only with a movement joint; add \"top: joint\" or remove it");
        }
        return new Contact(
                fields.number("interface.friction", Contact.STANDARD.friction()),
                joint,
                joint ? fields.number("interface.bearing_length", Derkach.bearingLength(panel)) : null);
    }

    private Loading loading() {
        return new Loading(fields.number("load.horizontal", 100e3), fields.optional("load.precompression"));
    }
}

package org.infill.io.input;

import org.infill.io.document.Document;
import org.infill.io.document.Schema;

/** A bay's or a frame's file, read further for one job. Only its defaults are its own. */
public interface JobFile extends InputFile {
    InputFile file();

    @Override
    default Schema schema() {
        return file().schema();
    }

    @Override
    default Document document() {
        return file().document();
    }

    @Override
    default String name() {
        return file().name();
    }
}

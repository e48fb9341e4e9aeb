package org.infill.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one reader of text files. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw BadFileException.of(file, "read", e);
        }
    }
}

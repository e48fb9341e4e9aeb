package org.infill.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all, and never over an input. */
public final class OutputFile {
    private OutputFile() {}

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The files that a command reads, without those that were not given. */
    public static List<Path> inputs(@Nullable Path... files) {
        return Stream.of(files).filter(Objects::nonNull).toList();
    }

    public static void write(Path file, List<Path> inputs, String text) {
        write(file, inputs, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, List<Path> inputs, Content content) {
        check(file, inputs);
        try {
            // A link keeps pointing at its file, which gets the new content.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Path draft = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw BadFileException.of(file, "write", e);
        }
    }

    /** Refuses to replace a table unless a heading marks it as earlier results: a user's own has a name much like theirs. */
    static void requireOurs(Path file, String heading) {
        if (!Files.exists(file) || file.toFile().length() == 0) {
            return;
        }
        try {
            if (hasExtension(file, "xlsx")
                    ? Table.read(file, heading::equals, heading).find(heading) >= 0
                    : start(file).contains(heading)) {
                return;
            }
        } catch (IOException e) {
            throw BadFileException.of(file, "read", e);
        } catch (BadFileException notOurs) {
            /* Refused below. */
        }
        throw new BadFileException(
                file.toString(),
                0,
                "exists, and is not an earlier result of this command; choose another name, or delete it first");
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        }
    }

    public static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Refuses a name that is an input, a folder or a device. Call it before long work, too. */
    public static void check(Path file, List<Path> inputs) {
        if (!Files.exists(file)) {
            return;
        }
        if (!Files.isRegularFile(file)) {
            throw new BadFileException(file.toString(), 0, "is not a plain file; give a file name to write to");
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new BadFileException(
                            file.toString(), 0, "is an input and will not be overwritten; choose another name");
                }
            }
        } catch (IOException e) {
            throw BadFileException.of(file, "write", e);
        }
    }
}

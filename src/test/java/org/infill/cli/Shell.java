package org.infill.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Other programs, for the tests that need one. */
final class Shell {
    private Shell() {}

    /** Runs a line of sh in a folder. Its errors are part of its output. */
    static Run run(Path folder, String line) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output, output);
    }

    /** Skips the test unless this line succeeds. */
    static void assume(String line) throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of("/bin/sh")) && run(Path.of("."), line).code() == 0, line);
    }
}

package org.infill.cli;

import java.nio.file.Path;
import org.infill.calibration.MasonryStudy;
import org.infill.io.MasonryFile;
import org.infill.io.StrengthJson;
import org.infill.visualization.StrengthSheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "masonry", description = "Strengths and moduli of masonry, from its unit and mortar grades.")
final class MasonryCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The masonry file, YAML or JSON.")
    private Path file = Path.of("");

    @Mixin
    private final Format format = new Format();

    MasonryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        MasonryFile input = MasonryFile.read(file);
        MasonryStudy study = input.study();
        format.print(
                terminal,
                () -> StrengthJson.of(input),
                () -> new Screen()
                        .title(input.name(), StrengthSheets.title(study.masonry()))
                        .add(StrengthSheets.verdict(study))
                        .add(StrengthSheets.results(study))
                        .defaults(input.defaults()));
        terminal.warn(input.document().guess().stream().toList());
        terminal.warn(study.warnings());
    }
}

package org.infill.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.infill.calibration.Assessment;
import org.infill.calibration.Curves;
import org.infill.fem.Diagnostics;
import org.infill.io.PanelFile;
import org.infill.io.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyse", aliases = "analyze", description = "FE and the closed form for one bay.")
final class AnalyseCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The panel file, YAML or JSON.")
    private Path file = Path.of("");

    @Mixin
    private final Format format = new Format();

    @Option(names = "--steps", description = "Show each formula with its numbers.")
    private boolean steps;

    @Option(names = "--verbose", description = "Log the contact iterations and the residual to standard error.")
    private boolean verbose;

    AnalyseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        PanelFile panel = PanelFile.read(file);
        Assessment assessment =
                panel.document().locating(() -> Assessment.analyse(panel.bay(), panel.curves(Curves.standard())));
        if (verbose) {
            log(Objects.requireNonNull(assessment.fe()).response().diagnostics());
        }
        format.print(
                terminal, () -> ResultJson.of(panel, assessment), () -> AssessmentScreen.of(panel, assessment, steps));
        terminal.warn(assessment.warnings());
    }

    private void log(Diagnostics diagnostics) {
        for (Diagnostics.Iteration step : diagnostics.iterations()) {
            terminal.err()
                    .printf(
                            Locale.ROOT,
                            "contact: %d open, %d stuck, %d sliding, %d to correct%n",
                            step.open(),
                            step.stuck(),
                            step.sliding(),
                            step.wrong());
        }
        terminal.err()
                .printf(
                        Locale.ROOT,
                        "residual %.1e, imbalance %.1e%n",
                        diagnostics.residual(),
                        diagnostics.imbalance());
    }
}

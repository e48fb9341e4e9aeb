package org.infill.cli;

import org.infill.io.JsonSchema;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the panel file's JSON Schema, for editors.")
record SchemaCommand(Terminal terminal) implements Runnable {
    @Override
    public void run() {
        terminal.print(JsonSchema.ofPanelFile());
    }
}

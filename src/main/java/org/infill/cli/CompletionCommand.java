package org.infill.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print completion for bash and zsh: source <(infill completion)")
record CompletionCommand(Terminal terminal) implements Runnable {
    @Override
    public void run() {
        terminal.print(AutoComplete.bash("infill", Main.commandLine(terminal)));
    }
}

package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.infill.io.PanelKeys;
import org.junit.jupiter.api.Test;

/** The manual must be true of today's program. */
class DocsTest {
    @Test
    void theReadmeShowsRealOutput() throws IOException {
        assertThat(Files.readString(Path.of("../README.md")))
                .contains(Run.of("analyse", Run.SOLID).out());
    }

    @Test
    void theFileReferenceHasEveryKey() throws IOException {
        String page = Files.readString(Path.of("../docs/panel-file.md"));
        assertThat(PanelKeys.SCHEMA.keys()).allSatisfy(key -> assertThat(page).contains("`" + key.path() + "`"));
    }
}

package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive that {@code mvn package} made, as a user unpacks it. */
class ArchiveIT {
    private static final String ARCHIVE = System.getProperty("archive");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"C.UTF-8, Стена: 4500 × 3000, σ1", "C, Stena: 4500 x 3000, sigma1"})
    void itRunsFromAPathWithASpaceAndCyrillic(String locale, String title, String stress) throws Exception {
        Shell.assume("command -v unzip && [ $(uname) = Linux ]");
        // In a script, so that these names do not depend on the locale that the tests run in.
        Files.writeString(folder.resolve("run.sh"), """
                set -e
                unzip -q "$1" -d 'Мои программы'
                cd 'Мои программы'/infill-*/
                sed 's/^name:.*/name: Стена/' examples/solid.yaml >'моя стена.yaml'
                bin/infill analyse 'моя стена.yaml'
                bin/infill plot 'моя стена.yaml' --out 'вид.png'
                cp 'вид.png' ../../plot.png
                printf 'mesh: {size: 750}\\npushover: {drift: 0.004}\\n' | cat examples/open-ground-storey.yaml - >frame.yaml
                bin/infill pushover frame.yaml --report frame.pdf
                printf 'mesh: {size: 750}\\n' | cat examples/assessed.yaml - >wall.yaml
                bin/infill assess wall.yaml
                bin/infill batch examples/batch/building.csv --defaults examples/batch/defaults.yaml --out 'итоги.xlsx'
                """);
        Run run = Shell.run(folder, "LC_ALL=" + locale + " sh run.sh '" + ARCHIVE + "'");
        assertThat(run.code()).as(run.out()).isZero();
        assertThat(run.out())
                .contains(title, stress, "150.7 kN/mm", "4 of 4 bays", "A frame of 3", "The wall PASSES")
                .doesNotContain("?");
        assertThat(ImageIO.read(folder.resolve("plot.png").toFile()).getWidth()).isEqualTo(1800);
    }

    @ParameterizedTest
    @CsvSource({"linux, libglassgtk3.so", "win, glass.dll", "mac, libglass.dylib", "mac-aarch64, libglass.dylib"})
    void eachSystemHasItsOwnNatives(String system, String library) throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE)) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.contains("/lib/javafx"))
                    .anyMatch(name -> name.endsWith("bin/infill.cmd"));
            List<String> names = new ArrayList<>();
            for (ZipEntry jar : zip.stream()
                    .filter(each -> each.getName().matches(".*/javafx/" + system + "/.+"))
                    .toList()) {
                try (ZipInputStream in = new ZipInputStream(zip.getInputStream(jar))) {
                    for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                        names.add(entry.getName());
                    }
                }
            }
            assertThat(names).contains(library, "javafx/scene/control/Button.class", "javafx/beans/Observable.class");
        }
    }
}

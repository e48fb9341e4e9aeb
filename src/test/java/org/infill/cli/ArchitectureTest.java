package org.infill.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.infill");

    @Test
    void onlyPicturesAndTheWindowUseGraphics() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..picture", "..window")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javafx..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "fem, strength bay calibration visualization io cli",
        "strength, fem bay calibration visualization io cli",
        "bay, calibration visualization io cli",
        "calibration, visualization io cli",
        "visualization, io cli",
        "io, cli"
    })
    void importsRunOneWay(String from, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage("org.infill." + from + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Arrays.stream(forbidden.split(" "))
                        .map(name -> "org.infill." + name + "..")
                        .toArray(String[]::new))
                .check(CLASSES);
    }
}

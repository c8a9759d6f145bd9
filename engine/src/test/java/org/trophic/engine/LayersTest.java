package org.trophic.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final List<String> LEFT_TO_RIGHT =
            List.of("numeric", "batch", "setup", "study", "model", "solver", "metrics", "export", "chart");
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.trophic.engine");

    @Test
    void packagesDependOnlyLeftward() {
        List<String> packages = LEFT_TO_RIGHT.stream()
                .map(name -> "org.trophic.engine." + name + "..")
                .toList();
        for (int i = 0; i < packages.size(); i++) {
            String[] later = Stream.concat(packages.stream().skip(i + 1L), Stream.of("org.trophic.engine"))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(ENGINE);
        }
    }

    @Test
    void knowsNothingOfQuarkusOrKafka() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "org.eclipse.microprofile..",
                        "java.sql..")
                .check(ENGINE);
    }
}

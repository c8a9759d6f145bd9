package org.trophic.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.trophic.engine");

    /**
     * Each layer may use only those before it. A layer is a package, or else the classes that it names, which were released in a
     * package that their place here does not match.
     */
    private static final List<String> LAYERS = List.of(
            "numeric",
            "numeric.lanes",
            "batch",
            "setup",
            "model.Rejection model.Randomness model.ModelBlocks",
            "model.feeding",
            "model.web",
            "model.space",
            "model.dynamics",
            "model.Dynamics",
            "model.noise",
            "model.equilibrium",
            "model.lanes",
            "solver.SolverBlocks",
            "solver.lyapunov solver.CovarianceLayout",
            "solver.modes",
            "solver.time",
            "solver.frequency",
            "output.definition",
            "output",
            "study.StudyException study.Limits study.Plot",
            "study.text",
            "study.yaml",
            "study.design study.Variable",
            "study.stored",
            "study.value",
            "study.network",
            "study.table",
            "study.web",
            "study.landscape",
            "study.section",
            "study",
            "starter",
            "model",
            "solver",
            "metrics",
            "export",
            "chart",
            "explore",
            "");

    /** The list of outputs is a name for the layers below and a door to the definitions above. */
    private static final Set<String> KNOW_THE_OUTPUTS = Set.of("Output", "CovarianceLayout");

    private static int layerOf(JavaClass type) {
        String name = type.getName().replaceFirst("\\$.*", "").substring("org.trophic.engine.".length());
        return Stream.of(name, name.replaceFirst("\\.?[^.]*$", ""))
                .flatMapToInt(key -> IntStream.range(0, LAYERS.size())
                        .filter(layer ->
                                List.of(LAYERS.get(layer).split(" ", -1)).contains(key)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is in no layer"));
    }

    @Test
    void classesDependOnlyOnEarlierLayers() {
        assertThat(ENGINE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(dependency -> {
                            JavaClass origin = dependency.getOriginClass();
                            JavaClass target = dependency.getTargetClass().getBaseComponentType();
                            return target.getPackageName().startsWith("org.trophic.engine")
                                    && layerOf(target) > layerOf(origin)
                                    && !(KNOW_THE_OUTPUTS.contains(origin.getSimpleName())
                                            && target.getPackageName().contains(".output"));
                        })
                        .map(Object::toString))
                .isEmpty();
    }

    @Test
    void onlyTheReleasedPackagesAreOpenToOtherPrograms() {
        assertThat(ENGINE.stream()
                        .filter(type -> !isInternal(type))
                        .map(type -> type.getPackageName().replace("org.trophic.", ""))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "engine",
                        "engine.batch",
                        "engine.chart",
                        "engine.export",
                        "engine.metrics",
                        "engine.model",
                        "engine.numeric",
                        "engine.setup",
                        "engine.solver",
                        "engine.study");
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        assertThat(ENGINE.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                && !member.isAnnotatedWith(ApiStatus.Internal.class))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getPackageName().startsWith("org.trophic") && isInternal(type)))
                        .map(Object::toString))
                .isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(ApiStatus.Internal.class)
                || type.getPackage().isAnnotatedWith(ApiStatus.Internal.class)
                || type.getEnclosingClass().map(LayersTest::isInternal).orElse(false);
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

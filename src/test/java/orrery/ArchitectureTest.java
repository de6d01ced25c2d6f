package orrery;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import orrery.graph.Graph;
import orrery.plugin.Plugin;

/** Holds the packages to the directions in which data flows. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String BUILT_INS =
      "graph plugin kernel force constraint algorithm terminator metric";

  @ParameterizedTest
  @CsvSource({
    "graph, graph",
    "packaging, packaging",
    "plugin, graph",
    "generate, graph",
    "kernel, graph plugin",
    "render, graph plugin",
    "run, graph plugin kernel",
    "force, graph plugin kernel",
    "constraint, graph plugin kernel force",
    "terminator, graph plugin",
    "metric, graph plugin kernel force",
    "algorithm, " + BUILT_INS,
    "orthogonal, " + BUILT_INS,
    "order, run " + BUILT_INS,
    "surface, run order " + BUILT_INS,
    "compare, graph run",
    "notation, graph plugin run",
    "experiment, graph plugin kernel run notation compare",
    "io, graph plugin run notation compare experiment render",
    "extension, graph plugin io"
  })
  void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
    Set<String> usable = Stream.of((name + " " + allowed).split(" ")).collect(Collectors.toSet());
    DescribedPredicate<JavaClass> forbidden =
        DescribedPredicate.describe(
            "outside " + usable,
            used ->
                used.getName().startsWith("orrery.")
                    && !usable.contains(used.getName().split("\\.")[1]));
    noClasses()
        .that()
        .resideInAPackage("orrery." + name + "..")
        .should()
        .dependOnClassesThat(forbidden)
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("orrery.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"javafx.., orrery.ui..", "picocli.., orrery.cli.."})
  void aFrontEndsLibraryStaysInIt(String library, String frontEnd) {
    noClasses()
        .that()
        .resideOutsideOfPackage(frontEnd)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"orrery.ui.., orrery.cli..", "orrery.cli.., orrery.ui.."})
  void aFrontEndKnowsNeitherTheOtherNorAnyPlugin(String frontEnd, String other) {
    noClasses()
        .that()
        .resideInAPackage(frontEnd)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(other)
        .orShould()
        .dependOnClassesThat()
        .areAnnotatedWith(Plugin.class)
        .check(PRODUCT);
  }

  @Test
  void modelsHoldNoControls() {
    noClasses()
        .that()
        .resideInAnyPackage("orrery.ui.model", "orrery.ui.scene")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx.scene..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() throws IOException {
    for (String name :
        PRODUCT.stream().map(JavaClass::getPackageName).collect(Collectors.toSet())) {
      assertThat(
              Files.readString(
                  Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
          .contains("@NullMarked");
    }
  }
}

package io.github.tetradssd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.tetradssd.";

  /** Every package, in the order in which data flow. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "evidence.numeric",
          "evidence",
          "evidence.contrast",
          "evidence.rates",
          "graph",
          "graph.chordal",
          "graph.chain",
          "graph.dags",
          "graph.cover",
          "data",
          "study",
          "study.roles",
          "study.reading",
          "model",
          "model.mixed",
          "trial",
          "trial.checks",
          "intervention",
          "plan.value",
          "plan",
          "task",
          "planner.targets",
          "planner.budget",
          "planner.verify",
          "planner",
          "experiment.inference",
          "experiment.simulation",
          "experiment",
          "experiment.orientation",
          "posterior",
          "posterior.score",
          "posterior.sampling",
          "learning.rows",
          "learning.fit",
          "learning.checks",
          "learning",
          "proposal.worlds",
          "proposal.design",
          "proposal.promise",
          "proposal",
          "bench",
          "io.text",
          "io.table",
          "io.graph",
          "io",
          "report.row",
          "report.schema",
          "report.page",
          "report.figure",
          "report.learned",
          "report",
          "tetrad",
          "tetrad.algorithm",
          "host",
          "gui",
          "gui.widget",
          "gui.form",
          "gui.editor",
          "gui.startup",
          "cli.terminal",
          "cli");

  /** The promised entry point, which cannot move behind the package that does its work. */
  private static final Class<?>[] FACADES = {Study.class};

  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void everyPackageHasItsPlaceAndAtMostTwentyFiles() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && type.getPackageName().startsWith(ROOT))
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    type -> type.getPackageName().substring(ROOT.length()), Collectors.counting()));
    assertThat(files.keySet()).containsExactlyInAnyOrderElementsOf(LAYERS);
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void noPackageImportsOneBelowIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ROOT + LAYERS.get(i))
          .and()
          .doNotBelongToAnyOf(FACADES)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              LAYERS.stream().skip(i + 1L).map(layer -> ROOT + layer).toArray(String[]::new))
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage("io.github.tetradssd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "*..")
        .check(CLASSES);
  }

  @Test
  void theCommandsDoNotImportTheGui() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + "cli..", ROOT + "host..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "gui..")
        .check(CLASSES);
  }

  @Test
  void graphsKnowNoStatistics() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "graph..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + "evidence..", "org.apache.commons.math3..")
        .check(CLASSES);
  }

  @Test
  void everyWarningHasADeclaredCodeThatTheManualExplains() throws IOException {
    noClasses()
        .that()
        .doNotBelongToAnyOf(WarningCode.class, Warning.class)
        .should()
        .callConstructor(Warning.class, String.class, List.class, String.class)
        .check(CLASSES);
    assertThat(Path.of("docs/warnings.md"))
        .content()
        .contains(Stream.of(WarningCode.values()).map(code -> "`" + Words.id(code) + "`").toList());
  }

  @Test
  void onlyTheAdaptersAndTheGuiImportTetrad() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + "tetrad..", ROOT + "gui..", "edu.cmu..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("edu.cmu..")
        .check(CLASSES);
  }

  @Test
  void nothingNamesWhatMovedBetweenTetradVersions() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "edu\\.cmu\\..*(\\.session\\..*|\\.Matrix|Logger|KnowledgeBoxInput|GraphPersistence|UsesScoreWrapper)")
        .check(CLASSES);
  }

  @Test
  void onlyTheGuiAndItsLauncherNeedADisplay() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + "gui..", ROOT + "host")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(CLASSES);
  }
}

package io.github.tetradssd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.DesignMethod;
import io.github.tetradssd.plan.Objective;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
          "graph.pag",
          "graph.chain",
          "graph.dags",
          "graph.cover",
          "data",
          "data.sparse",
          "study",
          "study.roles",
          "study.visits",
          "study.arms",
          "study.checks",
          "study.reading",
          "world",
          "model",
          "model.mixed",
          "intervention",
          "settings.value",
          "settings",
          "plan",
          "planner.targets",
          "planner.budget",
          "planner.verify",
          "planner",
          "experiment.inference",
          "experiment.simulation",
          "experiment",
          "experiment.orientation",
          "response",
          "response.comparison",
          "posterior",
          "posterior.score",
          "posterior.sampling",
          "learning.fit",
          "learning.checks",
          "learning.decision",
          "learning.outcome",
          "learning",
          "proposal.design",
          "proposal.screen",
          "proposal.outcome",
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
          "report.raster",
          "report.words",
          "report.learned",
          "report",
          "tetrad",
          "tetrad.algorithm",
          "host",
          "gui",
          "gui.widget",
          "gui.form",
          "gui.learned",
          "gui.editor",
          "gui.startup",
          "cli.terminal",
          "cli");

  /** Promised classes cannot move, so these count as part of the package whose job they share. */
  private static final Map<Class<?>, String> BELONG_IN =
      Map.of(
          Setting.class,
          "settings",
          Settings.class,
          "settings",
          Costs.class,
          "settings",
          DesignMethod.class,
          "settings",
          Objective.class,
          "settings",
          Experiments.class,
          "study.reading",
          Study.class,
          "experiment.orientation");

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
    assertThat(imports((from, to) -> LAYERS.indexOf(from) < LAYERS.indexOf(to))).isEmpty();
  }

  @Test
  void neitherRouteImportsTheOther() {
    Predicate<String> paper =
        Pattern.compile("(plan|planner|experiment)(\\..*)?").asMatchPredicate();
    Predicate<String> learning =
        Pattern.compile("(response|posterior|learning|proposal)(\\..*)?").asMatchPredicate();

    assertThat(imports((from, to) -> paper.test(from) && learning.test(to))).isEmpty();
    assertThat(imports((from, to) -> learning.test(from) && paper.test(to))).isEmpty();
    assertThat(imports((from, to) -> learning.test(from) && to.equals("settings"))).isNotEmpty();
  }

  /** Returns the uses of one of our classes by another, between some packages. */
  private static List<String> imports(BiPredicate<String, String> between) {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use ->
                Stream.of(use.getOriginClass(), use.getTargetClass())
                    .allMatch(type -> type.getName().startsWith(ROOT)))
        .filter(use -> between.test(home(use.getOriginClass()), home(use.getTargetClass())))
        .map(use -> use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
        .distinct()
        .toList();
  }

  private static String home(JavaClass type) {
    String outermost = type.getName().replaceFirst("\\$.*", "");
    return BELONG_IN.entrySet().stream()
        .filter(each -> each.getKey().getName().equals(outermost))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse((type.getPackageName() + ".").substring(ROOT.length()).replaceFirst("\\.$", ""));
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
  void onlyTheFamiliesReadARegressionsCoefficients() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + "posterior.score", ROOT + "learning.fit")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(FamilyFit.class)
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
  void onlyTheGuiItsLauncherAndThePainterNeedAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + "gui..", ROOT + "host", ROOT + "report.raster")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(CLASSES);
  }
}

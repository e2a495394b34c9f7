package io.github.tetradssd.benchmark;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.PlainStudies;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.support.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures {@code learn} on studies whose answer is plain, and on DREAM4, and prints the tables of
 * docs/results.md.
 */
public final class PlainStudy {
  private static final Path DREAM = Fixtures.outside("data/dream4");

  private PlainStudy() {}

  /** Takes the number of studies of each kind, and a pattern for the names of the kinds to run. */
  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
    Predicate<String> chosen =
        Pattern.compile(arguments.length > 1 ? arguments[1] : "").asPredicate();
    System.out.println(
        "| Study | Exactly right | False arrows | Other false edges |\n|---|---|---|---|");
    Stream.of(PlainStudies.values())
        .filter(kind -> chosen.test(Words.id(kind)))
        .forEach(kind -> simulated(kind, repeats));
    Stream.of("knock-outs", "both")
        .filter(kind -> chosen.test("dream4 " + kind))
        .forEach(PlainStudy::dream);
  }

  private static void simulated(PlainStudies kind, int repeats) {
    List<LearnedGraph> results = IntStream.range(0, repeats).mapToObj(kind::learn).toList();
    System.out.println(
        Timing.format(
            "| %s | %d of %d | %d | %d |",
            Words.id(kind),
            results.stream().filter(kind::isExact).count(),
            repeats,
            results.stream()
                .flatMap(result -> PlainStudies.arrows(result).stream())
                .filter(arrow -> !kind.truth().contains(arrow))
                .count(),
            results.stream()
                .flatMap(
                    result ->
                        result
                            .graph()
                            .links()
                            .filter(
                                link ->
                                    result.kind(link) == EdgeKind.OPEN
                                        || result.kind(link) == EdgeKind.CONFOUNDED))
                .filter(link -> kind.truth().stream().noneMatch(arrow -> arrow.link().equals(link)))
                .count()));
  }

  private static void dream(String kind) {
    long right = 0;
    long all = 0;
    for (int network = 1; network <= 5; network++) {
      Set<Arrow> found =
          PlainStudies.arrows(
              RealStudies.study(
                      RealStudies.table(DREAM.resolve("net" + network + "-" + kind + ".txt")),
                      "none")
                  .learn(Settings.defaults(), Progress.NONE));
      right +=
          found.stream()
              .filter(RealStudies.arrows(DREAM.resolve("net" + network + "-truth.txt"))::contains)
              .count();
      all += found.size();
    }
    System.out.println(
        "DREAM4, " + kind + ": " + right + " right arrows and " + (all - right) + " others.");
  }
}

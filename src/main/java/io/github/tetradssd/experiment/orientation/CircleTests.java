package io.github.tetradssd.experiment.orientation;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Warning;
import io.github.tetradssd.experiment.OrientedCircle;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.pag.CircleSet;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts each circle of a PAG to the experiment on its variable, and derives what follows. */
final class CircleTests {
  /** An edge takes the first of these that either of its circles has. */
  private static final List<OrientedEdge.Basis> WEAKEST_FIRST =
      List.of(
          OrientedEdge.Basis.CONFLICT,
          OrientedEdge.Basis.INCONCLUSIVE,
          OrientedEdge.Basis.UNTESTED,
          OrientedEdge.Basis.TESTED,
          OrientedEdge.Basis.IMPLIED);

  private final CausalGraph pag;
  private final Map<Circle, TestOutcome> tests = new TreeMap<>();
  private final List<Warning> warnings;

  CircleTests(CausalGraph pag, ArrowTests ends, List<Warning> warnings) {
    this.pag = pag;
    this.warnings = warnings;
    pag.circles().forEach(circle -> ends.test(circle).ifPresent(test -> tests.put(circle, test)));
  }

  /**
   * Returns the PAG with the tested and the implied marks.
   *
   * @param contradicted the variables at which an experiment contradicts the PAG's own marks
   */
  CausalGraph refine(BackgroundKnowledge knowledge, Set<String> contradicted) {
    Map<Circle, Mark> settled = new HashMap<>(ChainGraph.knownMarks(pag, knowledge));
    tests.forEach(
        (circle, test) ->
            test.mark()
                .ifPresent(
                    mark -> {
                      Mark known = settled.putIfAbsent(circle, mark);
                      if (known != null && known != mark) {
                        warn(
                            WarningCode.KNOWLEDGE_CONFLICT,
                            List.of(circle.link()),
                            "The experiment is decisively against the knowledge: it shows that "
                                + claim(circle, mark)
                                + ". The known mark is kept; check the knowledge.");
                      }
                    }));
    Map<Circle, Mark> marks = new HashMap<>();
    for (CircleSet set : CircleSet.of(pag)) {
      CircleSet.Inferred inferred =
          set.infer(settled, Collections.disjoint(contradicted, set.variables()));
      marks.putAll(inferred.marks());
      explain(inferred);
    }
    return pag.marked(marks);
  }

  /** Returns what became of each edge that had a circle, in order. */
  List<OrientedEdge> edges(CausalGraph refined) {
    Map<Link, List<Circle>> byEdge =
        pag.circles().stream()
            .collect(Collectors.groupingBy(Circle::link, TreeMap::new, Collectors.toList()));
    List<OrientedEdge> edges = new ArrayList<>();
    byEdge.forEach(
        (link, circles) -> {
          List<TestOutcome> own =
              circles.stream().map(tests::get).filter(Objects::nonNull).toList();
          OrientedEdge.Basis basis =
              circles.stream()
                  .map(circle -> OrientedCircle.of(circle, refined, own).basis())
                  .min(Comparator.comparingInt(WEAKEST_FIRST::indexOf))
                  .orElseThrow();
          edges.add(new OrientedEdge(link, refined.arrowOn(link), basis, own));
        });
    return edges;
  }

  private void explain(CircleSet.Inferred inferred) {
    for (Link link : inferred.bothTails()) {
      warn(
          WarningCode.CONFLICT,
          List.of(link),
          "Each end of "
              + pag.spell(link)
              + " seems to move the other: there is feedback, or an experiment was not what it is"
              + " taken for. The edge is left as it was, and no marks near it are derived.");
    }
    if (!inferred.clashing().isEmpty()) {
      warn(
          WarningCode.CONFLICT,
          inferred.clashing().stream().map(Circle::link).toList(),
          "The PAG does not fit the findings that "
              + Words.list(
                  inferred.clashing().stream()
                      .map(circle -> claim(circle, requireNonNull(inferred.marks().get(circle))))
                      .toList())
              + ". The search or a test is wrong here. The tested marks are kept, and no marks near"
              + " them are derived.");
    }
  }

  private static String claim(Circle circle, Mark mark) {
    return circle.target()
        + (mark == Mark.TAIL ? " moves " : " does not move ")
        + circle.neighbor();
  }

  private void warn(WarningCode code, List<Link> links, String message) {
    warnings.add(code.about(Link.ends(links), message));
  }
}

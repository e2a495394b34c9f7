package io.github.tetradssd.graph.chain;

import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.pag.CircleSet;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a PAG ready for planning: applies the knowledge to its circles, and says what is wrong with
 * it.
 */
final class PagPreparation {
  private final CausalGraph pag;
  private final List<Warning> warnings;

  PagPreparation(CausalGraph pag, List<Warning> warnings) {
    this.pag = pag;
    this.warnings = warnings;
  }

  /** Returns the PAG with the marks that need no experiment. */
  CausalGraph settle(BackgroundKnowledge knowledge) {
    KnowledgeCheck check = new KnowledgeCheck(pag, knowledge, warnings);
    check.nameConflicts();
    Map<Circle, Mark> known = ChainGraph.knownMarks(pag, knowledge);
    Map<Circle, Mark> marks = new HashMap<>();
    List<String> faults = new ArrayList<>();
    Set<String> selected = Set.copyOf(Link.ends(pag.undirected()));
    for (CircleSet set : CircleSet.of(pag)) {
      CircleSet.Inferred inferred = set.infer(known, true);
      marks.putAll(inferred.marks());
      set.faults().stream().filter(variable -> !selected.contains(variable)).forEach(faults::add);
      List<Link> clashing =
          Stream.concat(
                  inferred.bothTails().stream(), inferred.clashing().stream().map(Circle::link))
              .distinct()
              .toList();
      if (!clashing.isEmpty()) {
        warnings.add(
            WarningCode.KNOWLEDGE_CONFLICT.about(
                Link.ends(clashing),
                "The knowledge about "
                    + spell(clashing)
                    + " does not fit the PAG, so no other marks are derived from it. Check the"
                    + " knowledge, or search again with it."));
      }
    }
    if (!faults.isEmpty()) {
      warnings.add(
          WarningCode.NOT_A_PAG.about(
              faults,
              "The marks at "
                  + Words.list(faults)
                  + " do not fit the marks near them, which is common in a PAG from a search. The"
                  + " circles there are planned anyway. Each needs its own test, because none can"
                  + " safely be derived from the others."));
    }
    if (!selected.isEmpty()) {
      warnings.add(
          WarningCode.SELECTION_BIAS.about(
              Link.ends(pag.undirected()),
              "In a PAG, an edge with two tails means that the rows were selected on an effect of"
                  + " both variables. The PAG has "
                  + spell(pag.undirected())
                  + ". Such an edge is left as it is, and the tests assume that there is no"
                  + " selection bias."));
    }
    return pag.marked(marks);
  }

  private String spell(List<Link> links) {
    return Words.list(links.stream().map(pag::spell).toList());
  }
}

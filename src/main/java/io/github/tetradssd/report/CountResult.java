package io.github.tetradssd.report;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.dags.ComponentPriors;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.report.page.TextPage;
import io.github.tetradssd.report.row.PriorLine;
import io.github.tetradssd.report.schema.CountSchema;
import io.github.tetradssd.support.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * The DAG counts and priors of a graph's components.
 *
 * @param chain the graph
 * @param classes the DAGs of each of its components
 * @param notes notes from reading the graph
 */
@Internal
public record CountResult(ChainGraph chain, List<ComponentPriors> classes, List<Warning> notes)
    implements Result {

  @Override
  public List<Warning> warnings() {
    return Stream.of(
            notes.stream(),
            chain.warnings().stream(),
            classes.stream().flatMap(c -> c.warnings().stream()))
        .flatMap(kind -> kind)
        .toList();
  }

  @Override
  public String text(boolean full) {
    if (classes.isEmpty()) {
      return "There is nothing to orient: no undirected edge is left.\n";
    }
    return new TextPage(full)
        .answer(
            "The graph's "
                + Words.count(chain.graph().undirected().size(), "undirected edge")
                + " in "
                + Words.count(classes.size(), "chain component")
                + " can be directed in "
                + Words.whole(
                    classes.stream()
                        .map(ComponentPriors::count)
                        .reduce(BigInteger.ONE, BigInteger::multiply))
                + " ways.")
        .table(
            "Chain components",
            classes,
            rows ->
                Table.of(rows)
                    .count("DAGs", ComponentPriors::count)
                    .words("Variables", c -> Words.list(c.component().variables())))
        .table(
            "Priors",
            PriorLine.of(classes).stream()
                .filter(p -> p.target().compareTo(p.neighbor()) < 0)
                .toList(),
            rows ->
                Table.of(rows)
                    .words("A", PriorLine::target)
                    .words("B", PriorLine::neighbor)
                    .chance("A --> B", p -> 1 - p.priorH0())
                    .chance("A <-- B", PriorLine::priorH0))
        .toString();
  }

  @Override
  public String json() {
    return CountSchema.json(classes, warnings());
  }

  @Override
  public String csv() {
    return CountSchema.csv(classes);
  }
}

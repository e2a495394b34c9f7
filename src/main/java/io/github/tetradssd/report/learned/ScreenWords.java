package io.github.tetradssd.report.learned;

import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.ProposedExperiment;
import io.github.tetradssd.proposal.ScreenPromise;
import io.github.tetradssd.proposal.ScreenSize;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sentences of a proposal that sizes a screen.
 *
 * @param proposal the proposal
 * @param promise its promise
 */
record ScreenWords(Proposal proposal, ScreenPromise promise) implements ProposalWords {
  /** The instructions name this many sizes, and leave any others to the run sheet. */
  private static final int MOST_SIZES = 5;

  @Override
  public String title() {
    return "The size of a screen";
  }

  @Override
  public String answer() {
    ScreenSize size = promise.size();
    String response = "response of " + sds(size.effect());
    if (size.samples() == 0) {
      return size.detected() >= proposal.settings().assurance()
          ? "No more samples are needed: the rows so far show a "
              + response
              + " with a chance of "
              + Words.wholePercent(size.detected())
              + "."
          : "No allowed screen is likely to show a "
              + response
              + ". A warning says what would help.";
    }
    return "Run "
        + (bySize().size() > 1 ? "up to " : "")
        + Words.count(size.perTarget(), "sample")
        + " for "
        + (treated().count() == 1
            ? "1 target"
            : "each of " + Words.count(treated().count(), "target"))
        + (size.controls() == 0 ? "" : ", and " + Words.count(size.controls(), "control"))
        + ": "
        + Words.whole(size.samples())
        + " in all"
        + (hasCosts() ? ", at a cost of " + Words.amount(size.cost()) : "")
        + ". "
        + (proposal.settings().budget().isPresent() && size.smallestEffect().isPresent()
            ? "The smallest response that this shows with a chance of "
                + Words.wholePercent(proposal.settings().assurance())
                + " is "
                + sds(size.smallestEffect().getAsDouble())
                + "."
            : "Each "
                + response
                + " then has a chance of "
                + Words.wholePercent(size.detected())
                + " of being shown.");
  }

  @Override
  public List<String> instructions() {
    NavigableMap<Integer, List<String>> bySize = bySize();
    Stream<String> targets =
        bySize.size() > MOST_SIZES
            ? Stream.of(
                "Give each target from "
                    + Words.whole(bySize.lastKey())
                    + " to "
                    + Words.count(bySize.firstKey(), "more sample")
                    + ", as the run sheet says.")
            : bySize.entrySet().stream()
                .map(
                    each ->
                        "Run "
                            + Words.count(each.getKey(), "more sample")
                            + " for "
                            + (each.getValue().size() > 1 ? "each of " : "")
                            + Words.list(each.getValue())
                            + ".");
    return Words.numbered(
        Stream.concat(
                targets,
                proposal.experiments().stream()
                    .filter(each -> each.kind() == ProposedExperiment.Kind.CONTROLS)
                    .map(proposal::instruction))
            .toList());
  }

  @Override
  public List<String> remarks() {
    ScreenSize size = promise.size();
    long enough = promise.targets() - treated().count();
    return List.of(
        "These sizes are for detecting each response, and not for settling a graph, "
            + (proposal.today().agreement().isPresent()
                ? "since the experiments contradict the model of all the rows."
                : "since no model was fitted.")
            + (size.samples() == 0
                ? ""
                : " Run it as the pilot was run. Then use tetrad-ssd learn on the new rows and the"
                    + " pilot's together."
                    + (enough == 0
                        ? ""
                        : " "
                            + Words.count(enough, "target")
                            + (enough == 1 ? " has" : " have")
                            + " enough rows already."))
            + (proposal.settings().budget().isEmpty() || size.samples() == 0
                ? ""
                : " A response of "
                    + sds(size.effect())
                    + " has a chance of "
                    + Words.wholePercent(size.detected())
                    + "."));
  }

  @Override
  public String caveat() {
    Responses responses = proposal.today().measured().responses();
    double drift = promise.drift();
    return "A response is measured in standard deviations (SDs) within arms. Guides that fail make"
        + " it smaller. "
        + (drift > 0
            ? "This allows for arms that differ by "
                + sds(drift)
                + " only because they were handled separately."
            : "This assumes that arms do not differ by their handling"
                + (proposal.settings().drift().isPresent()
                    ? "."
                    : responses.drift().source() == Drift.Source.NOTHING
                        ? ", which this pilot cannot show; --drift allows for it."
                        : ". The pilot shows no clear drift, but a small one can miss it; --drift"
                            + " allows for it."));
  }

  @Override
  public String method() {
    return LearnedWords.method(proposal.today())
        + " The screen was sized from the standard errors of the pilot's responses. With n more"
        + " samples for a target and m more controls, a response's squared error v pooled the"
        + " pilot's with 1/n + 1/m, and any drift was added. A response of d standard deviations"
        + " was taken to be shown with the chance Phi(d / sqrt(v) - c), where c is the multiple of"
        + " the error at which the pilot's mixture, with one more such response for each target,"
        + " shows a response. The sizes are the cheapest that give every target the wanted chance.";
  }

  @Override
  public String curveTitle() {
    return "What other sizes of response would need";
  }

  @Override
  public Table<ScreenSize> curve() {
    return Table.of(promise.curve())
        .number("Response (SDs)", ScreenSize::effect, Words::measure)
        .amount("For each target", ScreenSize::perTarget)
        .amount("Controls", ScreenSize::controls)
        .amount("Samples", ScreenSize::samples)
        .when(hasCosts(), table -> table.amount("Cost", ScreenSize::cost))
        .words("", point -> point.equals(promise.size()) ? "proposed" : "");
  }

  @Override
  public Optional<Chart> chart() {
    double[] effects = promise.curve().stream().mapToDouble(ScreenSize::effect).toArray();
    double[] rows = promise.curve().stream().mapToDouble(ScreenSize::perTarget).toArray();
    return effects.length == 0
        ? Optional.empty()
        : Optional.of(
            new Chart(
                curveTitle(),
                new Chart.Axis(
                    "Smallest response (SDs)",
                    0,
                    1.05 * effects[effects.length - 1],
                    false,
                    promise.size().smallestEffect().stream()
                        .filter(
                            effect ->
                                promise.size().samples() > 0
                                    && effect <= effects[effects.length - 1])
                        .mapToObj(effect -> new Chart.Mark(effect, "proposed"))
                        .toList()),
                new Chart.Axis(
                    "More samples for each target",
                    0,
                    Math.max(1, 1.1 * rows[0]),
                    false,
                    List.of()),
                List.of(
                    new Chart.Curve(
                        "Samples", Chart.BLUE, effects, rows, true, new double[rows.length])),
                List.of()));
  }

  private Stream<ProposedExperiment> treated() {
    return proposal.experiments().stream()
        .filter(each -> each.kind() == ProposedExperiment.Kind.INTERVENTION);
  }

  private NavigableMap<Integer, List<String>> bySize() {
    return treated()
        .collect(
            Collectors.groupingBy(
                ProposedExperiment::n,
                TreeMap::new,
                Collectors.mapping(each -> String.join("+", each.targets()), Collectors.toList())))
        .descendingMap();
  }

  private boolean hasCosts() {
    return proposal.settings().isGiven(Setting.COSTS);
  }

  private static String sds(double size) {
    return Words.plain(Words.rounded(size, size == Math.rint(size * 1000) / 1000 ? 4 : 2))
        + (size == 1 ? " SD" : " SDs");
  }
}

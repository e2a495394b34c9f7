package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.learning.decision.ModelFindings;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairDecisions;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.CurveFit;
import io.github.tetradssd.learning.fit.DirectEffects;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The decisions on a study's pairs as its result states them: by name, and with the size of each
 * effect.
 */
final class GraphEvidence {
  private final PairDecisions decisions;
  private final Responses responses;
  private final StudyLayout study;
  private final Optional<DirectEffects> effects;
  private final SortedMap<Link, Finding> pairs = new TreeMap<>();
  private final CausalGraph graph;

  /**
   * One pair.
   *
   * @param edge its probabilities and its effect
   * @param kind what the graph has there
   * @param rule the rule that decided so
   * @param whyNoEffect the reason, as a clause, if no effect is stated
   * @param curved the share of the likelier arrow's draws in which it is curved
   */
  record Finding(
      LearnedEdge edge,
      EdgeKind kind,
      PairRule rule,
      Optional<String> whyNoEffect,
      double curved) {}

  private record Size(Optional<DirectEffect> effect, Optional<String> whyNone) {
    static Size of(DirectEffect effect) {
      return new Size(Optional.of(effect), Optional.empty());
    }

    static Size none(String why) {
      return new Size(Optional.empty(), Optional.of(why));
    }
  }

  /** Takes the decisions; {@code notes} receives the effects that an experiment speaks against. */
  GraphEvidence(
      PairDecisions decisions,
      Responses responses,
      long seed,
      List<Warning> notes,
      Progress progress) {
    this.decisions = decisions;
    this.responses = responses;
    study = responses.study();
    effects =
        decisions
            .model()
            .map(
                own ->
                    new DirectEffects(
                        own.model(), own.posterior(), decisions.refuted(), seed, progress));
    decisions.all().stream()
        .filter(decision -> decision.rule() != PairRule.NO_DIRECT_RESPONSE)
        .forEach(decision -> pairs.put(decision.pair().link(study), finding(decision, notes)));
    graph = drawn();
  }

  SortedMap<Link, Finding> pairs() {
    return pairs;
  }

  /** Returns the graph, with the probabilities on its edges. */
  CausalGraph graph() {
    return graph;
  }

  private Finding finding(PairDecision decision, List<Warning> notes) {
    Verdicts.Pair pair = decision.pair();
    PairRule rule = decision.rule();
    EdgeKind kind =
        switch (rule.outcome()) {
          case NONE -> EdgeKind.ABSENT;
          case OPEN -> EdgeKind.OPEN;
          case LOOP -> EdgeKind.LOOP;
          case CONFOUNDED -> EdgeKind.CONFOUNDED;
          case ARROW ->
              responses.shows(pair.tail(), pair.head()) ? EdgeKind.SHOWN : EdgeKind.INFERRED;
        };
    // A result's two probabilities are of one arrow or the other, and a loop is shared between
    // them.
    double[] chances =
        switch (rule) {
          case HIDDEN_CAUSE -> new double[] {0, 0};
          case LOOP ->
              new double[] {
                pair.forward() * pair.backward() / 2, pair.forward() * pair.backward() / 2
              };
          case DIRECT_RESPONSE ->
              new double[] {pair.forward(), (1 - pair.forward()) * pair.backward()};
          default -> new double[] {pair.forward(), pair.backward()};
        };
    Size size = size(decision, kind == EdgeKind.ABSENT ? new ArrayList<>() : notes);
    return new Finding(
        new LearnedEdge(
            new Arrow(study.name(pair.tail()), study.name(pair.head())),
            chances[0],
            chances[1],
            rule.outcome() == PairRule.Outcome.ARROW,
            size.effect),
        kind,
        rule,
        size.whyNone,
        rule.restsOnResponses()
            ? 0
            : effects
                .flatMap(own -> own.of(pair.tail(), pair.head()))
                .map(DirectEffects.Size::curved)
                .orElse(0.0));
  }

  private Size size(PairDecision decision, List<Warning> notes) {
    int tail = decision.pair().tail();
    int head = decision.pair().head();
    if (decision.rule() == PairRule.LOOP) {
      return Size.none("a loop has an effect each way, which the comparisons give");
    } else if (decision.rule().refutes()) {
      return Size.none("an experiment contradicts the arrow");
    } else if (decision.rule().restsOnResponses() || effects.isEmpty()) {
      return decisions
          .experiments()
          .of(tail, head)
          .filter(direct -> direct.slope().isPresent())
          .map(
              direct ->
                  Size.of(
                      new DirectEffect(
                          direct.slope().getAsDouble(), OptionalDouble.of(direct.slopeError()))))
          .orElse(
              Size.none(
                  "the experiments do not show how much of the response is due to one unit of the"
                      + " first variable"));
    }
    return effects
        .get()
        .of(tail, head)
        .map(
            size ->
                decisions
                        .model()
                        .orElseThrow()
                        .experiments()
                        .opposes(tail, head, size.mean(), notes)
                    ? Size.none("an experiment gave the opposite sign")
                    : Size.of(DirectEffect.of(size)))
        .orElse(Size.none("too few of the drawn graphs have this arrow itself"));
  }

  private CausalGraph drawn() {
    CausalGraph.Builder builder = CausalGraph.builder();
    study.measured().forEach(builder::variable);
    for (Finding finding : pairs.values()) {
      LearnedEdge edge = finding.edge;
      String tail = edge.likelier().from();
      String head = edge.likelier().to();
      if (finding.kind == EdgeKind.CONFOUNDED) {
        builder.edge(tail, Marks.BIDIRECTED, head);
      } else if (finding.kind == EdgeKind.LOOP) {
        builder.arrow(tail, head).arrow(head, tail);
      } else if (finding.kind != EdgeKind.ABSENT) {
        builder
            .edge(tail, edge.isArrow() ? Marks.FORWARD : Marks.UNDIRECTED, head)
            .probability(tail, Marks.FORWARD.toString(), head, edge.forward())
            .probability(tail, Marks.BACKWARD.toString(), head, edge.backward())
            .probability(tail, Marks.NO_EDGE, head, 1 - edge.probability());
      }
    }
    return builder.build();
  }

  /**
   * Returns the model's direct effects of treatments on variables that are not their targets.
   *
   * @param aimed whether to give those of the treatments that have a measured target, or of the
   *     others
   */
  List<SideEffect> ofTreatments(boolean aimed) {
    List<SideEffect> found = new ArrayList<>();
    decisions
        .model()
        .ifPresent(
            model -> {
              CodedStudy fitted = model.model().study();
              for (int node = fitted.size(); node < fitted.nodes(); node++) {
                StudyLayout.Treatment treatment = fitted.treatments().get(node - fitted.size());
                for (int variable : fitted.all(StudyLayout.Role.MEASURED)) {
                  double probability = model.posterior().arrows().of(node, variable);
                  if (probability >= Verdicts.LISTED
                      && treatment.targets().isEmpty() != aimed
                      && !treatment.targets().contains(variable)) {
                    found.add(
                        new SideEffect(
                            treatment.label(),
                            fitted.name(variable),
                            probability,
                            effects.orElseThrow().of(node, variable).map(DirectEffect::of)));
                  }
                }
              }
            });
    return found.stream()
        .sorted(Comparator.comparing(SideEffect::treatment).thenComparing(SideEffect::variable))
        .toList();
  }

  /** Returns the arrows out of the treatments that have no measured target. */
  List<Arrow> treatmentArrows() {
    return decisions.model().isEmpty()
        ? decisions.experiments().ofUnaimedTreatments()
        : ofTreatments(false).stream()
            .filter(each -> each.probability() > Verdicts.PRESENT)
            .map(each -> new Arrow(each.treatment(), each.variable()))
            .toList();
  }

  /**
   * Returns the graph's edges that are more likely curved than straight, and whose effects are
   * stated.
   */
  List<CurvedEffect> curves() {
    List<String> names = study.names();
    List<CurvedEffect> curves = new ArrayList<>();
    for (Finding finding : pairs.values()) {
      if (finding.kind != EdgeKind.ABSENT
          && finding.curved > Verdicts.PRESENT
          && finding.edge.effect().isPresent()) {
        ModelFindings model = decisions.model().orElseThrow();
        Arrow arrow = finding.edge.likelier();
        CurveFit.of(
                model.model(),
                model.posterior().draws(),
                names.indexOf(arrow.from()),
                names.indexOf(arrow.to()))
            .ifPresent(
                fit -> curves.add(CurvedEffect.of(arrow, fit, finding.edge.effect().get().size())));
      }
    }
    return List.copyOf(curves);
  }

  List<HiddenCause> hiddenCauses() {
    return decisions.model().stream()
        .flatMap(model -> model.hidden().causes().stream())
        .map(cause -> new HiddenCause(cause.name(), cause.variables(), cause.isGlobal()))
        .toList();
  }
}

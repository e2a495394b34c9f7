package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.intervention.EdgeQuestion;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.support.ProgressStage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A variable as a possible target, with each of its edges sized.
 *
 * @param intervention what would be done to it
 * @param edges its edges, in the order of its neighbours
 * @param curves their curves, or none if its component cannot be planned
 * @param questions what was asked of each
 */
@Internal
public record SizedTarget(
    Intervention intervention,
    List<EdgePlan> edges,
    List<PowerCurve> curves,
    List<EdgeQuestion> questions) {
  /** Finds the n* of each of a variable's edges, a step of the work for each. */
  public static SizedTarget of(
      ComponentModel model, int target, Settings settings, ProgressStage work) {
    ChainComponent component = model.component();
    String name = component.name(target);
    List<EdgeQuestion> questions = model.questions(target, settings);
    Intervention intervention = model.intervention(target, settings).fittedTo(questions);
    int[] neighbors = component.tested(target);
    List<EdgePlan> edges = new ArrayList<>();
    List<PowerCurve> curves = new ArrayList<>();
    for (EdgeQuestion question : questions) {
      work.advance(1);
      String neighbor = component.name(neighbors[edges.size()]);
      if (model.edgeModel().isEmpty()) {
        edges.add(
            new EdgePlan(
                name, neighbor, question.priorH0(), Optional.empty(), Optional.empty(), false));
        continue;
      }
      PowerCurve curve = intervention.curve(question);
      OptionalInt n = curve.sampleSize(settings.criterion(), settings.assurance(), settings.maxN());
      curves.add(curve);
      edges.add(
          new EdgePlan(
              name,
              neighbor,
              question.priorH0(),
              curve.asEdgeTest(),
              n.isPresent() ? Optional.of(curve.chances(n.getAsInt())) : Optional.empty(),
              question.prediction().get().sampled()));
    }
    return new SizedTarget(intervention, edges, curves, questions);
  }

  /** Returns this target with just the edges to some of its neighbours. */
  public SizedTarget towards(Collection<String> neighbors) {
    List<Integer> places = neighbors.stream().map(this::placeOf).toList();
    return new SizedTarget(
        intervention,
        places.stream().map(edges::get).toList(),
        places.stream().map(curves::get).toList(),
        places.stream().map(questions::get).toList());
  }

  /** Returns the edge to a neighbour, which must be one. */
  EdgePlan edgeTo(String neighbor) {
    return edges.get(placeOf(neighbor));
  }

  /** Returns the place of the edge to a neighbour, which is negative if there is none. */
  int placeOf(String neighbor) {
    EdgePlan key = new EdgePlan("", neighbor, 0, Optional.empty(), Optional.empty(), false);
    return Collections.binarySearch(edges, key, Comparator.comparing(EdgePlan::neighbor));
  }
}

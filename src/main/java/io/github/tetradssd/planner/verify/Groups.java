package io.github.tetradssd.planner.verify;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.graph.dags.ArrowUnderTest;
import io.github.tetradssd.graph.dags.EdgePriors;
import io.github.tetradssd.graph.dags.EvenOdds;
import io.github.tetradssd.model.EdgeModel;
import io.github.tetradssd.model.LocalModel;
import io.github.tetradssd.model.Prediction;
import io.github.tetradssd.plan.ComponentModel;
import io.github.tetradssd.plan.DesignMethod;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins the chain components and the arrows to verify, or the circles of a PAG, into the groups for
 * which targets are chosen.
 */
@Internal
public final class Groups {
  private final Map<Arrow, JointModel.EdgeFromTarget> edges = new ConcurrentHashMap<>();
  private final CausalGraph graph;
  private final MatchedData data;
  private final DesignMethod method;

  private Groups(CausalGraph graph, MatchedData data, DesignMethod method) {
    this.graph = graph;
    this.data = data;
    this.method = method;
  }

  /**
   * Returns the groups in the order of their first names. A component that no arrow touches is its
   * own group. So is each component or arrow that cannot be planned, which then holds up no other.
   */
  public static List<ComponentModel> of(
      List<ComponentModel> components,
      CausalGraph graph,
      List<Link> verified,
      MatchedData data,
      DesignMethod method,
      Progress progress) {
    return verified.isEmpty()
        ? components
        : new Groups(graph, data, method).join(components, verified, progress);
  }

  /**
   * Returns a group for each variable of a PAG that has circles, and one for each circle that
   * cannot be planned.
   */
  public static List<ComponentModel> ofCircles(
      CausalGraph pag, MatchedData data, DesignMethod method, Progress progress) {
    Groups groups = new Groups(pag, data, method);
    List<Circle> circles = pag.circles();
    ProgressStage work = new ProgressStage(progress, "Reading the circles", circles.size());
    return Parallel.map(
            Grouping.of(circles.size(), i -> circles.get(i).target()).members(),
            own -> {
              work.advance(own.length);
              return groups.at(
                  circles.get(own[0]).target(),
                  Arrays.stream(own).mapToObj(i -> circles.get(i).neighbor()).toList());
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<ComponentModel> at(String target, List<String> neighbors) {
    List<ComponentModel> groups = new ArrayList<>();
    List<String> usable = new ArrayList<>();
    for (String neighbor : neighbors) {
      try {
        predict(ArrowUnderTest.of(graph, target, neighbor), target);
        usable.add(neighbor);
      } catch (UnusableData e) {
        groups.add(
            new ComponentModel(
                new EvenOdds(ChainComponent.ofCircles(target, List.of(neighbor)), true, List.of()),
                Optional.empty(),
                List.of(),
                String.valueOf(e.getMessage())));
      }
    }
    if (!usable.isEmpty()) {
      groups.add(
          0,
          new JointModel(ChainComponent.ofCircles(target, usable), List.of(), edges)
              .toComponentModel());
    }
    return groups;
  }

  private void predict(ArrowUnderTest arrow, String target) {
    LocalModel local = method.model(arrow, data);
    int vertex = arrow.component().indexOf(target);
    addEdgesOf(arrow, local, vertex, local.predict(vertex));
  }

  private List<ComponentModel> join(
      List<ComponentModel> components, List<Link> verified, Progress progress) {
    ProgressStage work = new ProgressStage(progress, "Reading the arrows", verified.size());
    List<Optional<ComponentModel>> failures =
        Parallel.map(
            verified,
            link -> {
              work.advance(1);
              return read(link);
            });
    List<ComponentModel> groups = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < verified.size(); i++) {
      if (failures.get(i).isPresent()) {
        groups.add(failures.get(i).orElseThrow());
      } else {
        links.add(verified.get(i));
      }
    }
    Set<String> touched =
        links.stream().flatMap(link -> Stream.of(link.a(), link.b())).collect(Collectors.toSet());
    Map<String, EdgePriors> partAt = new HashMap<>();
    for (ComponentModel model : components) {
      ChainComponent component = model.component();
      if (model.edgeModel().isEmpty() || Collections.disjoint(touched, component.variables())) {
        groups.add(model);
      } else {
        links.addAll(component.links());
        partAt.put(component.name(0), model.priors());
        component
            .vertices()
            .forEach(
                u ->
                    addEdgesOf(
                        model.priors(),
                        model.edgeModel().orElseThrow(),
                        u,
                        model.predictions().get(u)));
      }
    }
    for (ChainComponent group : ChainComponent.joining(links)) {
      List<EdgePriors> parts =
          group.variables().stream().map(partAt::get).filter(Objects::nonNull).toList();
      groups.add(new JointModel(group, parts, edges).toComponentModel());
    }
    groups.sort(Comparator.comparing(model -> model.component().name(0)));
    return groups;
  }

  /** Predicts an arrow from both its ends, or returns it as a group that cannot be planned. */
  private Optional<ComponentModel> read(Link link) {
    for (Arrow outward : List.of(new Arrow(link.a(), link.b()), new Arrow(link.b(), link.a()))) {
      ArrowUnderTest arrow = ArrowUnderTest.of(graph, outward.from(), outward.to());
      try {
        predict(arrow, outward.from());
      } catch (UnusableData e) {
        return Optional.of(
            new ComponentModel(arrow, Optional.empty(), List.of(), String.valueOf(e.getMessage())));
      }
    }
    return Optional.empty();
  }

  private void addEdgesOf(
      EdgePriors dags, EdgeModel local, int target, List<Prediction> predictions) {
    ChainComponent component = dags.component();
    int[] neighbors = component.neighbors(target);
    for (int i = 0; i < neighbors.length; i++) {
      edges.put(
          new Arrow(component.name(target), component.name(neighbors[i])),
          new JointModel.EdgeFromTarget(
              dags.share(neighbors[i], target),
              predictions.get(i),
              local.scale(target),
              local.scale(neighbors[i]),
              local.rows()));
    }
  }
}

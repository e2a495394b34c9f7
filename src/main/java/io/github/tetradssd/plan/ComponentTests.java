package io.github.tetradssd.plan;

import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What experiments of given sizes will show about a component's edges. */
final class ComponentTests {
  private final ComponentModel model;
  private final Settings settings;
  private final List<SizedTarget> targets;
  private final List<Experiment> experiments = new ArrayList<>();
  private final List<OpenEdge> open = new ArrayList<>();
  private final double expectedEdges;

  ComponentTests(
      ComponentModel model,
      Settings settings,
      List<SizedTarget> targets,
      Map<String, Integer> sizes) {
    this.model = model;
    this.settings = settings;
    this.targets = targets;
    List<String> chosen = new ArrayList<>();
    for (String name :
        model.edgeModel().isPresent() ? model.component().variables() : List.<String>of()) {
      if (sizes.getOrDefault(name, 0) > 0 && model.component().isTarget(name)) {
        chosen.add(name);
      }
    }
    List<List<PlannedTest>> tests =
        Parallel.map(chosen, name -> testsAt(target(name), sizes.getOrDefault(name, 0)));
    Set<Link> settled = new HashSet<>();
    Map<Link, Double> best = new TreeMap<>();
    for (List<PlannedTest> own : tests) {
      for (PlannedTest test : own) {
        best.merge(test.edge().link(), test.chances().overall(), Math::max);
        if (test.meetsAssurance()) {
          settled.add(test.edge().link());
        }
      }
    }
    DoubleSummaryStatistics expected = new DoubleSummaryStatistics();
    best.values().forEach(expected::accept);
    expectedEdges = expected.getSum();
    for (List<PlannedTest> own : tests) {
      experiments.add(experiment(own, settled));
    }
    for (Link link : model.component().links()) {
      if (!settled.contains(link)) {
        open.add(new OpenEdge(link, whyOpen(link, best.containsKey(link))));
      }
    }
  }

  List<Experiment> experiments() {
    return Collections.unmodifiableList(experiments);
  }

  List<OpenEdge> openEdges() {
    return Collections.unmodifiableList(open);
  }

  double expectedEdges() {
    return expectedEdges;
  }

  private SizedTarget target(String variable) {
    return targets.get(model.component().indexOf(variable));
  }

  private List<PlannedTest> testsAt(SizedTarget target, int n) {
    List<PlannedTest> tests = new ArrayList<>();
    for (EdgePlan edge : target.edges()) {
      PowerCurve curve = target.curves().get(tests.size());
      if (n < curve.fewestRows()) {
        throw new InputException(
            Setting.SIZES.describe()
                + ": the experiment on "
                + Words.quote(edge.target())
                + " needs at least "
                + curve.fewestRows()
                + " units, so that no arm has under 3, not "
                + n
                + ".");
      }
      Chances chances = edge.n().orElse(0) == n ? edge.chances().orElseThrow() : curve.chances(n);
      tests.add(
          new PlannedTest(
              edge,
              chances,
              curve.meets(settings.criterion(), settings.assurance(), chances),
              true));
    }
    return tests;
  }

  /** A test that falls short is not relied on if another experiment settles its edge. */
  private Experiment experiment(List<PlannedTest> tests, Set<Link> settled) {
    String name = tests.get(0).edge().target();
    Scale scale = model.scale(model.component().indexOf(name));
    int n = tests.get(0).chances().n();
    List<PlannedTest> marked = new ArrayList<>();
    for (PlannedTest test : tests) {
      marked.add(
          new PlannedTest(
              test.edge(),
              test.chances(),
              test.meetsAssurance(),
              test.meetsAssurance() || !settled.contains(test.edge().link())));
    }
    return new Experiment(
        name,
        n,
        target(name).intervention().spread() * scale.sd(),
        scale.mean(),
        settings.costs().of(name).of(n),
        marked);
  }

  private OpenEdge.Reason whyOpen(Link link, boolean tested) {
    if (model.edgeModel().isEmpty()) {
      return OpenEdge.Reason.NOT_PLANNED;
    }
    if (Stream.of(link.a(), link.b()).noneMatch(this::isAllowed)) {
      return OpenEdge.Reason.CANNOT_INTERVENE;
    }
    if (!canTest(link.a(), link.b()) && !canTest(link.b(), link.a())) {
      return OpenEdge.Reason.OUT_OF_REACH;
    }
    return tested ? OpenEdge.Reason.TOO_FEW_SAMPLES : OpenEdge.Reason.NO_TARGET;
  }

  private boolean canTest(String target, String neighbor) {
    return isAllowed(target) && target(target).edgeTo(neighbor).n().isPresent();
  }

  private boolean isAllowed(String target) {
    return model.component().isTarget(target) && !settings.cannotIntervene().contains(target);
  }
}

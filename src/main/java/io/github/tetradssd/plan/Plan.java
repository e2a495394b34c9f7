package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Circle;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainGraph;
import io.github.tetradssd.graph.chain.SearchArrows;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRoles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An immutable plan: which variables to intervene on, and with how many samples each. */
public final class Plan {
  private final Settings settings;
  private final ChainGraph chain;
  private final MatchedData data;
  private final SearchArrows searchArrows;
  private final List<ComponentPlan> components;
  private final List<ComponentPlan> groups;
  private final Optional<BudgetUse> budget;
  private final List<Warning> notes;
  private final List<Warning> aboutExperiments;
  private ColumnRoles columns = new ColumnRoles(List.of());
  private final Map<Class<?>, Object> derived = new HashMap<>();

  /**
   * Puts a plan together. The notes on its input come ahead of the warnings about its experiments.
   */
  @Internal
  public Plan(
      Settings settings,
      ChainGraph chain,
      MatchedData data,
      SearchArrows searchArrows,
      List<ComponentPlan> components,
      List<ComponentPlan> groups,
      Optional<BudgetUse> budget,
      List<Warning> notes,
      List<Warning> aboutExperiments) {
    this.settings = settings;
    this.chain = chain;
    this.data = data;
    this.components = List.copyOf(components);
    this.searchArrows = searchArrows;
    this.groups = List.copyOf(groups);
    this.budget = budget;
    this.notes = List.copyOf(notes);
    this.aboutExperiments = List.copyOf(aboutExperiments);
  }

  /** Returns this plan with the roles of its data's columns. */
  @Internal
  public Plan with(ColumnRoles roles) {
    Plan plan =
        new Plan(
            settings,
            chain,
            data,
            searchArrows,
            components,
            groups,
            budget,
            notes,
            aboutExperiments);
    plan.columns = roles;
    return plan;
  }

  /** Returns what each column of the study's tables was taken for. */
  public List<ColumnRole> columns() {
    return columns.list();
  }

  /** Returns the settings used. */
  public Settings settings() {
    return settings;
  }

  /** Returns the graph that was planned: the input, with the arrows that need no experiment. */
  public CausalGraph graph() {
    return chain.graph();
  }

  /** Returns the input's undirected edges that the background knowledge directed. */
  public List<Arrow> knownArrows() {
    return chain.known();
  }

  /** Returns the input's undirected edges that Meek's rules directed. */
  public List<Arrow> impliedArrows() {
    return chain.implied();
  }

  /** Returns the graph's arrows and bidirected edges that the experiments are to test, sorted. */
  public List<Link> verified() {
    return searchArrows.verified();
  }

  /**
   * Returns those that are taken on trust, sorted. Arrows that the knowledge settles are not among
   * them.
   */
  public List<Link> trusted() {
    return searchArrows.trusted();
  }

  /**
   * Returns the sets of edges for which targets were chosen together. They are the components,
   * except where arrows to verify join these up or form sets of their own. Such a group has no DAG
   * count.
   */
  public List<ComponentPlan> groups() {
    return groups;
  }

  /** Returns the chain components of two or more variables, in the order of their first names. */
  public List<ComponentPlan> components() {
    return components;
  }

  /**
   * Returns the test of each circle, sorted by target and neighbour. Only the plan of a PAG has
   * any. Such a plan has no components, and a group for each variable with circles.
   */
  public List<EdgePlan> circles() {
    return !isOfPag()
        ? List.of()
        : groups.stream()
            .flatMap(group -> group.edges().stream())
            .sorted(Comparator.comparing(EdgePlan::target).thenComparing(EdgePlan::neighbor))
            .toList();
  }

  /**
   * Returns the circles that no experiment tests with the wanted assurance, each with the reason.
   */
  public SortedMap<Circle, OpenEdge.Reason> openCircles() {
    SortedMap<Circle, OpenEdge.Reason> open = new TreeMap<>();
    for (ComponentPlan group : groups) {
      group
          .model()
          .component()
          .centre()
          .ifPresent(
              target ->
                  group
                      .openEdges()
                      .forEach(
                          each ->
                              open.put(
                                  new Circle(
                                      target,
                                      each.edge().a().equals(target)
                                          ? each.edge().b()
                                          : each.edge().a()),
                                  each.reason())));
    }
    return Collections.unmodifiableSortedMap(open);
  }

  /** Returns whether the graph was given as a PAG, even if no circle is left. */
  @Internal
  public boolean isOfPag() {
    return chain.pag().isPresent();
  }

  /** Returns whether its groups are chain components, whose DAGs can be counted. */
  @Internal
  public boolean hasDags() {
    return !isOfPag() && verified().isEmpty();
  }

  /** Returns the experiments to run, group by group. */
  public List<Experiment> experiments() {
    List<Experiment> experiments = new ArrayList<>();
    for (ComponentPlan component : groups) {
      experiments.addAll(component.experiments());
    }
    return Collections.unmodifiableList(experiments);
  }

  /**
   * Returns the edges and the arrows to verify that no experiment tests with the wanted assurance.
   */
  public List<OpenEdge> openEdges() {
    List<OpenEdge> open = new ArrayList<>();
    for (ComponentPlan component : groups) {
      open.addAll(component.openEdges());
    }
    return Collections.unmodifiableList(open);
  }

  /** Returns the number of controls that all treatments share, or 0. */
  public int sharedControls() {
    return groups.stream().mapToInt(ComponentPlan::sharedControls).max().orElse(0);
  }

  /** Returns the total number of samples, with any shared controls. */
  public long totalSamples() {
    return groups.stream().mapToLong(ComponentPlan::totalSamples).sum() + sharedControls();
  }

  /** Returns the total cost, which is the number of samples unless costs are given. */
  public double totalCost() {
    return groups.stream().mapToDouble(ComponentPlan::totalCost).sum()
        + settings.costs().of(List.of(), sharedControls());
  }

  /** Returns the expected number of edges whose best test is decisive and correct. */
  public double expectedEdges() {
    return groups.stream().mapToDouble(ComponentPlan::expectedEdges).sum();
  }

  /** Returns how the budget was spent, if there is one. */
  public Optional<BudgetUse> budget() {
    return budget;
  }

  /** Returns what the user should know before relying on the plan. */
  public List<Warning> warnings() {
    return columns.after(
        Stream.of(notes, chain.warnings(), aboutExperiments).flatMap(List::stream).toList());
  }

  /** Returns what each experiment does, or what one would do if there is none. */
  @Internal
  public List<Intervention> interventions() {
    List<Intervention> used = new ArrayList<>();
    for (ComponentPlan component : groups) {
      for (Experiment experiment : component.experiments()) {
        used.add(component.target(experiment.variable()).intervention());
      }
    }
    return used.isEmpty() ? settings.kinds().all() : List.copyOf(used);
  }

  /** Returns the graph as it was made ready for planning. */
  @Internal
  public ChainGraph chain() {
    return chain;
  }

  /** Returns the arrows to verify, and those to trust. */
  @Internal
  public SearchArrows searchArrows() {
    return searchArrows;
  }

  /** Returns the observational data. */
  @Internal
  public MatchedData data() {
    return data;
  }

  /** Returns those of its warnings that were known before any experiment was chosen. */
  @Internal
  public List<Warning> notes() {
    return notes;
  }

  /**
   * Returns something that takes work to derive from this plan, which is done only the first time.
   */
  @Internal
  public synchronized <T> T once(Class<T> kind, Supplier<T> work) {
    return kind.cast(derived.computeIfAbsent(kind, absent -> work.get()));
  }
}

package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.bayes.BayesIm;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.sem.SemIm;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Plans experiments from Tetrad's own objects, and orients a graph from their results.
 *
 * <pre>{@code
 * Plan plan = InterventionPlanner.plan(cpdag, data, Settings.defaults());
 * for (Experiment e : plan.experiments()) {
 *   System.out.println(e.variable() + ": " + e.n());
 * }
 * }</pre>
 *
 * <p>Variables are matched by name, and nothing of Tetrad's is changed. Bad input is an {@link
 * InputException}; a cancelled call ends with a {@link CancellationException}.
 */
public final class InterventionPlanner {
  private InterventionPlanner() {}

  /** Plans a CPDAG or a PAG from the data set or covariance matrix that it was learned from. */
  public static Plan plan(Graph graph, DataModel data, Settings settings) {
    return plan(graph, data, settings, Progress.NONE);
  }

  /** Plans a CPDAG or a PAG, with progress and cancellation. */
  public static Plan plan(Graph graph, DataModel data, Settings settings, Progress progress) {
    return study(graph, data).plan(settings, progress);
  }

  /** Plans what background knowledge leaves undirected. */
  public static Plan plan(
      Graph graph, DataModel data, Knowledge knowledge, Settings settings, Progress progress) {
    return study(graph, data, knowledge).plan(settings, progress);
  }

  /**
   * Orients a CPDAG or a PAG from experiments. {@link Adapters#toTetrad(CausalGraph)} turns the
   * result's graph into Tetrad's.
   *
   * @param experiments each experiment's data, by the name of its target
   */
  public static Orientation orient(
      Graph graph,
      DataModel data,
      Map<String, ? extends DataModel> experiments,
      Settings settings) {
    Map<String, Observations> converted = new HashMap<>();
    experiments.forEach((target, rows) -> converted.put(target, Adapters.data(rows)));
    return study(graph, data).orient(converted, settings, Progress.NONE);
  }

  /**
   * Orients a CPDAG or a PAG from experiments that may have controls and batches. {@link
   * Adapters#data} converts their data.
   */
  public static Orientation orient(
      Graph graph, DataModel data, Experiments experiments, Settings settings) {
    return study(graph, data).orient(experiments, settings, Progress.NONE);
  }

  /** Does the same, and also gives the verdict on each arrow that the settings ask to verify. */
  public static Verification verify(
      Graph graph, DataModel data, Experiments experiments, Settings settings) {
    return study(graph, data).verify(experiments, settings, Progress.NONE);
  }

  /**
   * Learns one graph from the observations and the experiments together. {@link Learner} also takes
   * knowledge and a graph to compare with, and {@link Adapters#toTetrad(LearnedGraph)} turns the
   * result into Tetrad's graph.
   */
  public static LearnedGraph learn(DataModel data, Experiments experiments, Settings settings) {
    return Learner.of(Adapters.data(data)).with(experiments).learn(settings, Progress.NONE);
  }

  /**
   * Proposes the experiments that settle the graph of some observations and any experiments so far.
   */
  public static Proposal propose(DataModel data, Experiments experiments, Settings settings) {
    return Proposal.of(Learner.of(Adapters.data(data)).with(experiments), settings, Progress.NONE);
  }

  /**
   * Draws a proposal's experiments from the linear model that its data came from, and learns from
   * them.
   */
  public static Rehearsal rehearse(Proposal proposal, SemIm truth, Progress progress) {
    return Rehearsal.of(proposal, TrueModels.of(truth), progress);
  }

  /** Does the same with a Bayes net. */
  public static Rehearsal rehearse(Proposal proposal, BayesIm truth, Progress progress) {
    return Rehearsal.of(proposal, TrueModels.of(truth), progress);
  }

  /**
   * Draws a plan's experiments from the linear model that its data came from, and orients its graph
   * from them.
   */
  public static Rehearsal rehearse(Plan plan, SemIm truth, Progress progress) {
    return Rehearsal.of(plan, TrueModels.of(truth), progress);
  }

  /** Does the same with a Bayes net. */
  public static Rehearsal rehearse(Plan plan, BayesIm truth, Progress progress) {
    return Rehearsal.of(plan, TrueModels.of(truth), progress);
  }

  /** Converts a graph and its data once, for several plans or orientations. */
  public static Study study(Graph graph, DataModel data) {
    return Study.of(Adapters.graph(graph), Adapters.data(data));
  }

  /** Does the same, with background knowledge. */
  public static Study study(Graph graph, DataModel data, Knowledge knowledge) {
    Study study = study(graph, data);
    return study
        .with(Adapters.knowledge(knowledge, study.graph()))
        .withNotes(Adapters.knowledgeNotes(knowledge, study.graph().variables()));
  }
}

package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edu.cmu.tetrad.algcomparison.graph.RandomForward;
import edu.cmu.tetrad.algcomparison.simulation.SemSimulation;
import edu.cmu.tetrad.bayes.BayesIm;
import edu.cmu.tetrad.bayes.BayesPm;
import edu.cmu.tetrad.bayes.MlBayesIm;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.sem.SemIm;
import edu.cmu.tetrad.sem.SemPm;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import edu.cmu.tetradapp.model.BayesImWrapper;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.SemImWrapper;
import edu.cmu.tetradapp.model.Simulation;
import io.github.tetradssd.Progress;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.experiment.Study;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.Adapters;
import io.github.tetradssd.tetrad.InterventionPlanner;
import io.github.tetradssd.tetrad.TrueModels;
import io.github.tetradssd.world.TrueModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rehearsals in Tetrad's own instantiated models. */
class RehearsalTest {
  private static final Settings QUICK =
      Settings.defaults().with(Setting.RUNS, 40).with(Setting.ASSURANCE, 0.95);

  private final Graph dag =
      Adapters.toTetrad(CausalGraph.builder().edge("A", "-->", "B").edge("B", "-->", "C").build());

  private SemIm linear() {
    SemIm model = new SemIm(new SemPm(dag));
    List<Node> nodes = model.getVariableNodes();
    for (int i = 0; i < 3; i++) {
      model.setErrVar(nodes.get(i), 1 + i);
      model.setMean(nodes.get(i), 10.0 * i);
    }
    model.setEdgeCoef(nodes.get(0), nodes.get(1), 1.5);
    model.setEdgeCoef(nodes.get(1), nodes.get(2), -1);
    return model;
  }

  private BayesIm discrete() {
    BayesPm levels = new BayesPm(dag);
    dag.getNodes()
        .forEach(node -> levels.setCategories(node, new ArrayList<>(List.of("yes", "no"))));
    BayesIm model = new MlBayesIm(levels);
    for (int node = 0; node < 3; node++) {
      for (int row = 0; row < model.getNumRows(node); row++) {
        model.setProbability(node, row, 0, row == 0 ? 0.7 : 0.1);
        model.setProbability(node, row, 1, row == 0 ? 0.3 : 0.9);
      }
    }
    return model;
  }

  private static DataTable observe(TrueModel truth, int rows) {
    return truth.run(Collections.nCopies(rows, Map.of()), new SplittableRandom(3));
  }

  @Test
  void untreatedRowsHaveTheModelsOwnDistribution() {
    Moments moments =
        observe(TrueModels.of(linear()), 40_000).moments(List.of("A", "B", "C"), List.of());
    assertThat(moments.mean(2).orElseThrow()).isCloseTo(20, within(0.05));
    assertThat(moments.sd(2)).isCloseTo(Math.sqrt(1.5 * 1.5 + 2 + 3), within(0.03));
    assertThat(moments.correlation(0, 1)).isCloseTo(1.5 / Math.sqrt(4.25), within(0.01));
    BayesIm net = discrete();
    assertThat(
            Collections.frequency(
                    observe(TrueModels.of(net), 40_000).column("B").texts(),
                    net.getBayesPm().getCategory(net.getNode(1), 0))
                / 40_000.0)
        .isCloseTo(0.7 * 0.7 + 0.3 * 0.1, within(0.01));
  }

  @Test
  void aProposalAndAPlanAreRehearsedInBothKindsOfModel() {
    CausalGraph open = CausalGraph.builder().edge("A", "---", "B").edge("B", "---", "C").build();
    DataTable numbers = observe(TrueModels.of(linear()), 500);
    DataTable levels = observe(TrueModels.of(discrete()), 500);
    Settings treated = QUICK.with(Setting.SHIFT, 2).with(Setting.CONTROLS, "shared");
    List<Rehearsal> all =
        List.of(
            InterventionPlanner.rehearse(
                Proposal.of(Learner.of(numbers), QUICK, Progress.NONE), linear(), Progress.NONE),
            InterventionPlanner.rehearse(
                Proposal.of(Learner.of(levels), QUICK, Progress.NONE), discrete(), Progress.NONE),
            InterventionPlanner.rehearse(
                Study.of(open, numbers).plan(QUICK, Progress.NONE), linear(), Progress.NONE),
            InterventionPlanner.rehearse(
                Study.of(open, numbers).plan(treated, Progress.NONE), linear(), Progress.NONE),
            InterventionPlanner.rehearse(
                Study.of(open, levels).plan(QUICK, Progress.NONE), discrete(), Progress.NONE));
    assertThat(all)
        .allSatisfy(
            rehearsal -> {
              assertThat(Report.of(rehearsal).answer())
                  .contains("settled 2 of the 2 open edges, and turned none backward");
              assertThat(rehearsal.after().arrows()).isEqualTo(rehearsal.truth().arrows());
              assertThat(Report.of(rehearsal).html()).contains("<svg");
            });
  }

  @Test
  void dataFromAnotherModelAreRefused() {
    SemIm other = linear();
    other.setMean(other.getVariableNodes().get(1), 50);
    Proposal proposal =
        Proposal.of(Learner.of(observe(TrueModels.of(other), 300)), QUICK, Progress.NONE);
    assertThatThrownBy(() -> InterventionPlanner.rehearse(proposal, linear(), Progress.NONE))
        .hasMessageContaining("\"B\" has another mean");
  }

  @Test
  void aModelWithTheRightSpreadsButOtherEffectsIsRefused() {
    SemIm other = linear();
    other.setEdgeCoef(other.getVariableNodes().get(1), other.getVariableNodes().get(2), 1);
    Proposal proposal =
        Proposal.of(Learner.of(observe(TrueModels.of(other), 300)), QUICK, Progress.NONE);

    assertThatThrownBy(() -> InterventionPlanner.rehearse(proposal, linear(), Progress.NONE))
        .hasMessageContaining("B --> C has another strength");
  }

  @Test
  void theTrueModelIsThatOfTheDataSetInUse() {
    Parameters parameters = new Parameters();
    Map.of("numRuns", 2, "differentGraphs", true, "numMeasures", 6, "seed", 4L)
        .forEach(parameters::set);
    Simulation simulation = new Simulation(parameters);
    simulation.setSimulation(new SemSimulation(new RandomForward()), parameters);
    simulation.createSimulation();
    ProposeBox box = new ProposeBox(new TetradSerializable[] {simulation}, new Parameters());
    IntFunction<List<Arrow>> truth = i -> Adapters.graph(simulation.getGraphs().get(i)).arrows();

    assertThat(box.requireTruth().graph().arrows()).isEqualTo(truth.apply(0));
    box.setRole(box.sources().get(0), RowsBox.Role.UNUSED);
    box.setRole(box.sources().get(1), RowsBox.Role.OBSERVATIONS);
    assertThat(box.requireTruth().graph().arrows())
        .isEqualTo(truth.apply(1))
        .isNotEqualTo(truth.apply(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProposalAndItsRehearsalAreSavedWithTheBox(boolean levels) throws Exception {
    DataWrapper data =
        new DataWrapper(
            Adapters.toTetrad(
                observe(levels ? TrueModels.of(discrete()) : TrueModels.of(linear()), 500)));
    BayesImWrapper net = new BayesImWrapper(discrete());
    ProposeBox box =
        new ProposeBox(
            new TetradSerializable[] {data, levels ? net : new SemImWrapper(linear())},
            new Parameters());
    box.setSettings(QUICK.with(Setting.SHIFT, "B=-2").with(Setting.CANNOT_INTERVENE, "C"));
    Rehearsal rehearsal = box.rehearse(Progress.NONE);
    Report proposal = Report.of(Proposal.of(box.learner(), box.settings(), Progress.NONE));
    ProposeBox opened = SavingTest.savedAndOpened(box);
    Report kept =
        Report.of(
            opened.propose(
                (stage, fraction) -> assertThat(stage).doesNotContain("Trying", "Choosing")));

    assertThat(List.of(kept.json(), kept.html(), kept.runSheet()))
        .isEqualTo(List.of(proposal.json(), proposal.html(), proposal.runSheet()));
    assertThat(Report.of(opened.savedRehearsal().orElseThrow()).html())
        .isEqualTo(Report.of(rehearsal).html());
    assertThat(opened.savedRehearsal().orElseThrow().rows().column("B").texts())
        .isEqualTo(rehearsal.rows().column("B").texts());
    opened.setSettings(QUICK);
    assertThat(opened.hasProposal()).isFalse();
    assertThat(opened.savedRehearsal()).isEmpty();
  }

  @Test
  void theDrawnRowsGoOnToADataBoxFromWhichTheSameGraphIsLearned() {
    SemIm model = linear();
    DataWrapper data = new DataWrapper(Adapters.toTetrad(observe(TrueModels.of(model), 500)));
    ProposeBox box =
        new ProposeBox(new TetradSerializable[] {data, new SemImWrapper(model)}, new Parameters());
    box.setSettings(QUICK.with(Setting.SHIFT, -2));
    assertThat(box.hasProposal()).isFalse();
    Rehearsal rehearsal = box.rehearse(Progress.NONE);
    assertThat(box.hasProposal()).isTrue();
    assertThat(Adapters.graph(box.getGraph()).arrows())
        .isNotEmpty()
        .isEqualTo(rehearsal.after().arrows());
    assertThat(box.propose(Progress.NONE).today().changes()).isEmpty();
    RehearsedRows rows = new RehearsedRows(box, new Parameters());
    rows.setName("Data2");
    LearnedGraph learned =
        new LearnBox(new TetradSerializable[] {data, rows}, new Parameters()).learn(Progress.NONE);
    assertThat(GraphText.withProbabilities(learned.graph()))
        .isEqualTo(GraphText.withProbabilities(rehearsal.after()));
    assertThatThrownBy(
            () ->
                new ProposeBox(new TetradSerializable[] {data}, new Parameters())
                    .rehearse(Progress.NONE))
        .hasMessageContaining("Simulation box");
  }

  @Test
  void eachRoundHasNoiseOfItsOwn() {
    DataTable observed = observe(TrueModels.of(linear()), 500);
    Settings settings = QUICK.with(Setting.TARGETS, "C").with(Setting.BUDGET, 6);
    Proposal first = Proposal.of(Learner.of(observed), settings, Progress.NONE);
    DataTable rows = Rehearsal.rows(first, TrueModels.of(linear()));
    assertThat(
            Rehearsal.rows(
                    Proposal.of(
                        first.study().withRound(rows),
                        settings.with(Setting.TARGETS, "B"),
                        Progress.NONE),
                    TrueModels.of(linear()))
                .column("A")
                .texts())
        .doesNotContainAnyElementsOf(rows.column("A").texts());
  }
}

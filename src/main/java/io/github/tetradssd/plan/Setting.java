package io.github.tetradssd.plan;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.settings.CostsType;
import io.github.tetradssd.settings.CurveChoice;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.settings.value.ArrowsType;
import io.github.tetradssd.settings.value.ByVariableType;
import io.github.tetradssd.settings.value.ChoiceType;
import io.github.tetradssd.settings.value.ColumnsType;
import io.github.tetradssd.settings.value.CountType;
import io.github.tetradssd.settings.value.Declaration;
import io.github.tetradssd.settings.value.FlagType;
import io.github.tetradssd.settings.value.NameType;
import io.github.tetradssd.settings.value.NamesType;
import io.github.tetradssd.settings.value.NumberType;
import io.github.tetradssd.settings.value.SeedType;
import io.github.tetradssd.settings.value.ShiftType;
import io.github.tetradssd.settings.value.TextByNameType;
import io.github.tetradssd.settings.value.ValueType;
import io.github.tetradssd.study.Transform;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.Arrays;
import java.util.List;

/**
 * Every setting, declared once. The command line, the editor, causal-cmd and Python all take their
 * names, defaults, ranges and help from here.
 */
public enum Setting implements Declaration {
  /** The design prior. */
  METHOD(
      "Method",
      new ChoiceType<>(DesignMethod.values()),
      "adjusted",
      "With adjusted, the sizes allow for measured causes that an edge's two ends share. With"
          + " published, they follow the paper, and can be too small."),
  /** The level zeta. */
  ASSURANCE(
      "Assurance",
      new NumberType("from 0.5 to below 1", 0.5, Math.nextDown(1.0)),
      "0.8",
      "The wanted chance that an edge's test gives decisive and correct evidence."),
  /** Both thresholds. */
  K(
      "Evidence needed",
      NumberType.THRESHOLD,
      "6",
      "The Bayes factor that counts as decisive: 3 is moderate evidence and 10 is strong."),
  /** The threshold for H0. */
  K0(
      "Evidence for inward",
      NumberType.THRESHOLD,
      "",
      "Replaces k for concluding that an edge points into the target (H0)."),
  /** The threshold for H1. */
  K1(
      "Evidence for outward",
      NumberType.THRESHOLD,
      "",
      "Replaces k for concluding that an edge points out of the target (H1)."),
  /** Thresholds from a posterior probability. */
  GAMMA(
      "Certainty needed",
      new NumberType("above 0.5 and below 1", Math.nextUp(0.5), Math.nextDown(1.0)),
      "",
      "Instead of k: the posterior probability of a direction that counts as decisive."),
  /** Which chance must reach the assurance. */
  CRITERION(
      "Assure",
      new ChoiceType<>(Criterion.values()),
      "overall",
      "Which chance must reach the assurance: the average over both directions (overall), both"
          + " (each), inward only (h0) or outward only (h1)."),
  /** The intervention's SD. */
  INTERVENTION_SD(
      "Spread (in SDs)",
      new NumberType("from 0.001 to 1000", 1e-3, 1e3),
      "1",
      "How widely the target's values are spread, as a multiple of its observational standard"
          + " deviation."),
  /** How the target's values are spread. */
  DESIGN(
      "Design",
      new ChoiceType<>(Design.values()),
      "normal",
      "With normal, the target's values are drawn from a normal distribution. With two-level, half"
          + " the units are set high and half low."),
  /** The largest experiment. */
  MAX_N(
      "Largest experiment",
      new CountType(3, Limits.ROWS),
      "100000",
      "An edge that needs more samples than this is reported as out of reach."),
  /** What the choice of targets minimises. */
  OBJECTIVE(
      "Minimise",
      new ChoiceType<>(Objective.values()),
      "fewest-targets",
      "Choose fewest-targets to intervene on as few variables as possible, or least-cost to spend"
          + " as little as possible."),
  /** A given set of targets. */
  TARGETS(
      "Own targets",
      new NamesType(),
      "",
      "Intervene on these variables, instead of letting the plan choose."),
  /** Variables that cannot be targets. */
  CANNOT_INTERVENE(
      "Cannot intervene on", new NamesType(), "", "Variables that no experiment may set."),
  /** Each variable's costs. */
  COSTS(
      "Costs",
      new CostsType(),
      "",
      "A table of variable, set-up cost and cost per sample. Unlisted variables cost 0 and 1."),
  /** The most to spend. */
  BUDGET(
      "Budget",
      new NumberType("above 0, up to 1e15", Double.MIN_VALUE, 1e15),
      "",
      "Spend at most this many samples, or this much where costs are given, on as many edges as"
          + " possible."),
  /** Given sample sizes. */
  SIZES(
      "Own sample sizes",
      new ByVariableType<>(
          "one size, or pairs such as A=100,B=50, each from 2 to " + Limits.ROWS,
          new CountType(2, Limits.ROWS)),
      "",
      "Give the chances of success for sizes that you choose: A=100,B=50 for those experiments, or"
          + " one number for every target."),
  /** The wanted chance of a wholly correct component. */
  ALL_CORRECT(
      "Whole component right",
      new NumberType("above 0 and below 1", Double.MIN_VALUE, Math.nextDown(1.0)),
      "",
      "Instead of the assurance: size each component, by simulation, for this chance that all its"
          + " edges end correctly oriented."),
  /** The number of simulated runs. */
  RUNS(
      "Simulated runs",
      new CountType(1, 10_000_000),
      "2000",
      "How often a simulation repeats the experiments."),
  /** The seed. */
  SEED("Random seed", new SeedType(), "1", "The seed of everything that is sampled or simulated."),
  /** The N of a labelled matrix. */
  OBSERVATIONS(
      "Rows behind a matrix",
      new CountType(3, Integer.MAX_VALUE),
      "",
      "The number of rows (N) behind a correlation or covariance matrix that is given as a table."),
  /** Whether a DAG stands for its class. */
  TO_CPDAG(
      "DAG to CPDAG",
      new FlagType(),
      "",
      "Take a DAG as one of the DAGs that fit the data equally well, and plan for the arrows in"
          + " which those differ."),
  /** Treated against controls. */
  SHIFT(
      "Shift (SDs or %)",
      new ByVariableType<>(
          "a number of SDs other than 0, a share of the mean such as -80%, or pairs such as"
              + " A=-2,B=1.5",
          new ShiftType()),
      "",
      "Compare treated units with controls: how far the treatment moves every target, or those"
          + " named. Other targets are set at random."),
  /** Where the controls come from. */
  CONTROLS(
      "Controls",
      new ChoiceType<>(Controls.values()),
      "own",
      "Each treatment has its own controls, all share one group, or the observational rows serve."),
  /** The number of shared controls. */
  CONTROL_N(
      "Shared controls",
      new CountType(3, Limits.ROWS),
      "",
      "The number of shared controls. If left out, it is the one that makes the total least."),
  /** A batch difference. */
  DRIFT(
      "Drift (in SDs)",
      new NumberType("from 0 to 1", 0, 1),
      "0",
      "How far treated units and controls may differ only because they were handled separately, in"
          + " standard deviations."),
  /** The Bayes factor. */
  EVIDENCE(
      "Kind of evidence",
      new ChoiceType<>(Evidence.values()),
      "objective",
      "Objective evidence asks whether a neighbour moved at all. Informed evidence asks whether it"
          + " moved as far as the observations predict. That needs far fewer samples for strong"
          + " edges, but misleads more often."),
  /** The allowance tau. */
  ALLOWANCE(
      "Allowance",
      new NumberType("from 0 to 10", 0, 10),
      "1/3",
      "For informed evidence: how far an effect may differ from the observed one, as a share of"
          + " it."),
  /** The search's arrows to test. */
  VERIFY(
      "Verify arrows",
      new ArrowsType(),
      "",
      "Also test the graph's arrows, which a search often has backward: all, those at some"
          + " variables, or single ones."),
  /** The bootstrap probability under which an arrow is tested. */
  VERIFY_BELOW(
      "Verify if less stable",
      new NumberType("above 0, up to 1", Double.MIN_VALUE, 1),
      "",
      "Also test the arrows whose probability in a search with resampling is under this."),

  /** The columns that name batches. */
  BATCH_COLUMN(
      "Batch column",
      new ColumnsType(),
      "",
      "The columns that say which rows were run together. If left out, those with a usual name such"
          + " as batch, plate or donor are used."),

  /** The column that names samples. */
  UNIT_COLUMN(
      "Sample column",
      new ColumnsType(),
      "",
      "Rows that share this column's value count as one: the technical replicates of a sample, or"
          + " the cells of a well. If left out, such a column is looked for."),

  /** The targets of labels. */
  TARGET_MAP(
      "Targets of labels",
      new TextByNameType("pairs such as U0126=mek,PMA=pkc", "(?s).*", false),
      "",
      "A table of label and target, for labels such as a drug's name that do not name their"
          + " targets."),

  /** Which variables are analysed as logarithms. */
  TRANSFORM(
      "Logarithms",
      new ChoiceType<>(Transform.values()),
      "none",
      "Analyse the logarithm of no variable (none), of the strongly skewed ones (auto), or of every"
          + " continuous one (log)."),

  /** The values that stand in for undetected ones. */
  DETECTION_LIMIT(
      "Detection limit",
      new TextByNameType(
          "lowest, highest, a number, or pairs such as A=40,B=lowest",
          "lowest|highest|[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?",
          true),
      "",
      "Take missing values for readings beyond a detection limit, and use this value for them."
          + " lowest and highest are the most extreme that were detected."),
  /** Columns that are to be ignored. */
  LEAVE_OUT(
      "Leave out",
      new ColumnsType(),
      "",
      "Columns to ignore, such as those with many missing values."),
  /** How long the sampler runs. */
  DRAWS(
      "Graphs to draw",
      new CountType(20, 100_000),
      "",
      "How many graphs to draw from the posterior. More take longer, and make the probabilities"
          + " more precise. If left out, it is 2,000, or fewer for over 200 variables."),
  /** How many variables one proposed experiment may move. */
  TOGETHER(
      "Targets at once",
      new CountType(1, 100),
      "1",
      "The most variables that one proposed experiment may set or treat. More need fewer samples."),

  /** Where a learned graph comes from. */
  TRUST(
      "Trust",
      new ChoiceType<>(Trust.values()),
      "auto",
      "Where the graph comes from: the model of all the rows, or the experiments' responses alone."
          + " With auto, the model is used unless the experiments contradict it."),

  /** Measured causes of no interest. */
  COVARIATES(
      "Covariates",
      new ColumnsType(),
      "",
      "Columns to adjust for and leave out of the graph, such as viability or age."),

  /** The column of each row's total count. */
  DEPTH_COLUMN(
      "Depth column",
      new ColumnsType(),
      "",
      "The column of each row's total count, by which raw counts are scaled. If left out, one with"
          + " a usual name such as total or nCount_RNA is used."),

  /** The most hidden causes to look for. */
  HIDDEN_CAUSES(
      "Hidden causes",
      new CountType(0, Limits.HIDDEN_CAUSES),
      "10",
      "The most unmeasured common causes to look for. With 0, none is looked for."),
  /** The smallest response that a screen is to show. */
  SMALLEST_EFFECT(
      "Smallest response",
      new NumberType("from 0.001 to 100", 1e-3, 100),
      "0.5",
      "For a screen: the smallest response to detect, in standard deviations within arms."),

  /** Columns that are variables. */
  KEEP(
      "Keep as variables",
      new ColumnsType(),
      "",
      "Columns that are variables, whatever their names or values suggest."),

  /** The column of a table of frequencies. */
  FREQUENCY_COLUMN(
      "Frequency column",
      new ColumnsType(),
      "",
      "The column that gives the number of rows that each row stands for. If left out, one with a"
          + " usual name such as Freq is used where the other columns are discrete."),
  /** Whether relations may be curved. */
  CURVES(
      "Curved relations",
      new ChoiceType<>(CurveChoice.values()),
      "auto",
      "With auto, a relation is curved where the rows show that it is. With none, every relation is"
          + " a straight line."),
  /** The column of visits. */
  TIME_COLUMN(
      "Visit column",
      new ColumnsType(),
      "",
      "The column that says at which visit a unit was measured. Each unit then becomes one row,"
          + " with variables such as Weight@Week 4. If left out, such a column is looked for."),
  /** The one variable of interest. */
  OUTCOME(
      "Outcome",
      new NameType(),
      "",
      "The variable that you care about. The result then says what moves it, and by how much. For"
          + " one of several levels, write Status=cured."),
  /** The smallest difference that a new trial is to show. */
  SMALLEST_DIFFERENCE(
      "Smallest difference",
      new NumberType("above 0", Double.MIN_VALUE, Double.MAX_VALUE),
      "",
      "For a new trial: the smallest difference in the outcome that matters, in the outcome's own"
          + " units.");

  private final String label;
  private final ValueType<?> type;
  private final String defaultText;
  private final String help;

  Setting(String label, ValueType<?> type, String defaultText, String help) {
    this.label = label;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
  }

  /** Returns the setting with a name in any of its spellings: maxN, max-n or max_n. */
  public static Setting named(String name) {
    List<String> keys = Arrays.stream(values()).map(Setting::key).toList();
    return values()[
        keys.indexOf(new NameMatcher(keys, "the settings").require(name, "The setting"))];
  }

  /** Returns the name in JSON and causal-cmd, such as {@code maxN}. */
  public String key() {
    return Words.camelCase(Words.id(this));
  }

  /** Returns the command-line option, such as {@code --max-n}. */
  public String option() {
    return "--" + Words.id(this);
  }

  /** Returns the name in users' words. */
  public String label() {
    return label;
  }

  /** Returns an explanation in a sentence or two. */
  public String help() {
    return help;
  }

  /** Returns the default as text, which is empty if the setting is off by default. */
  @Override
  public String defaultText() {
    return defaultText;
  }

  /** Returns the allowed values in words. */
  public String range() {
    return type.range();
  }

  /** Returns the allowed values if they are a short list, and otherwise nothing. */
  public List<String> choices() {
    return type.choices();
  }

  /** Returns what the setting can hold. */
  @Override
  @Internal
  public ValueType<?> type() {
    return type;
  }

  /** Names the setting so that users of the command line and of the editor both recognise it. */
  @Override
  @Internal
  public String describe() {
    return option() + (label().equalsIgnoreCase(key()) ? "" : " (" + label() + ")");
  }
}

package io.github.tetradssd.study.roles;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.Resemblance;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.ColumnRole.Role;
import io.github.tetradssd.study.ColumnRoles.Entry;
import io.github.tetradssd.support.WarningCode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * Decides whether one column of text or whole numbers names batches or units, from its name and
 * from how its values lie among the rows. If no rule applies, the column may be a variable.
 */
final class LabelRules {
  /** The reason for taking a column for batches by its name. */
  static final String BATCH_NAME = "its name is a usual one for batches";

  /** An ID with more rows than this names a group of units, such as a library of cells. */
  private static final int MOST_REPLICATES = 20;

  /** Batches are of use only if this share of the rows have another row to be compared with. */
  private static final double MOSTLY = 0.75;

  /** Time points and codes come in at most this many values, unless a design shows otherwise. */
  private static final int FEW = 12;

  /** An arm needs this many batches before they can stand in for its units. */
  private static final int FEWEST_BATCHES = 3;

  /** Groups can be the units if there are this many more of them than arms. */
  private static final int FEWEST_SPARE_GROUPS = 4;

  /**
   * Text under these names or with these values is an outcome, which an experiment may well move.
   */
  private static final Pattern OUTCOME =
      Pattern.compile(
          "(?i).*(outcome|respon|result|phenotype|status|event|surviv|grade|severity|score|rating).*"
              + "|[-+]?[\\d.]+|y(es)?|no?|true|false|pos(itive)?|neg(ative)?|low|mid|medium|high|on|off|up|down|dead|died|alive|present|absent|(not"
              + " )?(cured|improved)|better|worse|mild|severe|success|failure|pass|fail|(dis)?agree");

  private final String name;
  private final Set<ColumnNames> kinds;
  private final Column column;
  private final Grouping labels;
  private final StudyGroups study;

  /** Takes a column with the arms and batches of its rows. */
  LabelRules(String name, Column column, StudyGroups study) {
    this.name = name;
    this.column = column;
    this.study = study;
    kinds = ColumnNames.of(name);
    labels = Grouping.ofLabels(column);
  }

  /** Judges a column of the observations, in which nothing was assigned. */
  Optional<Entry> amongObservations() {
    boolean counted = column instanceof Column.Numbers && !isLaidOut();
    if (is(ColumnNames.BATCH)
        || is(ColumnNames.WELL)
        || (is(ColumnNames.OCCASION) && !(counted && labels.count() > FEW))) {
      return Optional.of(batchByName());
    }
    if (is(ColumnNames.REPLICATE)) {
      boolean measured =
          column instanceof Column.Numbers
              && labels.shared() > 0
              && (counted || labels.count() > FEW);
      return measured ? Optional.empty() : Optional.of(batchIfDifferent());
    }
    if (!is(ColumnNames.ID)) {
      return Optional.empty();
    }
    return Optional.of(
        hasLargeGroups(labels)
            ? batchIfDifferent()
            : labels.shared() > 0 ? repeatedId() : ignored("it holds IDs"));
  }

  /** Judges a column that the user has named as batches. */
  Entry namedAsBatch() {
    return wholeBatches().orElse(Entry.evident(name, Role.BATCH, RoleFinder.CHOSEN));
  }

  /** Judges a column of the experiments by its name. */
  Optional<Entry> byName() {
    if (is(ColumnNames.BATCH) || is(ColumnNames.OCCASION)) {
      return Optional.of(wholeBatches().orElseGet(this::batchByName));
    }
    if (is(ColumnNames.TIME) && labels.count() <= Math.min(FEW, column.size() / 4)) {
      return Optional.of(guessed(Role.BATCH, "it holds a few time points"));
    }
    if (is(ColumnNames.WELL) || is(ColumnNames.GROUP)) {
      Optional<Entry> whole = wholeGroups();
      if (whole.isPresent() || is(ColumnNames.WELL)) {
        return Optional.of(whole.orElseGet(this::wells));
      }
    }
    if (is(ColumnNames.REPLICATE)
        && !(column instanceof Column.Numbers
            && !isLaidOut()
            && labels.count() > FEW
            && labels.shared() > 0)) {
      return Optional.of(batchIfDifferent());
    }
    return is(ColumnNames.ID) ? Optional.of(ids()) : Optional.empty();
  }

  /**
   * Judges a column of the experiments whose name says nothing.
   *
   * @param described whether it comes from a sample sheet, whose columns are often worked out from
   *     the measurements themselves, as a cell's cluster is
   */
  Optional<Entry> byValues(boolean described) {
    if (labels.count() < 2 || !study.hasRoom()) {
      return Optional.empty();
    }
    if (study.isOnePerArm(labels)) {
      return Optional.of(ignored("it only repeats what was done to each row"));
    }
    boolean text = column instanceof Column.Categories;
    if ((text || isLaidOut())
        && labels.shared() >= MOSTLY
        && study.isAssignedWhole(study.withinFiles(labels))) {
      return Optional.of(
          wholeGroups()
              .filter(
                  unit ->
                      study.areAlikeUntreated(labels) || study.groupsPerArm(labels).getCount() == 1)
              .orElse(
                  ignored(
                      "each of its values belongs to one arm or dose. If it names units, give it to"
                          + " --unit-column")));
    }
    if (text && 3 * labels.count() > column.size() && labels.count() > MOST_REPLICATES) {
      return Optional.of(ids());
    }
    if (!text || described || !study.isUneven(labels)) {
      return Optional.empty();
    }
    return Optional.of(
        !Collections.disjoint(study.labelsOf(column, true), study.labelsOf(column, false))
                && study.areAlike(labels, Resemblance.CLEAR)
            ? guessed(
                Role.BATCH, "its groups clearly differ, and are unevenly spread over the arms")
            : ignored(
                "it is unevenly spread over the arms. If it names batches, give it to"
                    + " --batch-column"));
  }

  /** Returns whether the column's name or values are those of an outcome. */
  boolean looksLikeOutcome() {
    return column instanceof Column.Categories text
        && 3 * labels.count() <= column.size()
        && labels.count() <= FEW
        && (OUTCOME.matcher(name).matches()
            || 2 * text.levels().stream().filter(OUTCOME.asMatchPredicate()).count()
                >= text.levels().size());
  }

  /**
   * Returns whether it tells several treatments of one target apart, such as CRISPRi and CRISPRa.
   */
  boolean splitsTreatments(boolean described) {
    if (!(column instanceof Column.Categories) || labels.count() > FEW) {
      return false;
    }
    Set<String> treated = study.labelsOf(column, false);
    Set<String> untreated = study.labelsOf(column, true);
    return treated.size() > 1
        && !study.isOnePerArm(labels)
        && (is(ColumnNames.MODALITY)
            || treated.stream().allMatch(TargetLabels::isModality)
            || (!described
                && !untreated.isEmpty()
                && Collections.disjoint(treated, untreated)
                && !study.isAssignedWhole(labels)));
  }

  private Entry batchByName() {
    return labels.shared() >= MOSTLY
        ? guessed(Role.BATCH, BATCH_NAME)
        : ignored("too few rows share a value for it to name batches");
  }

  private Entry batchIfDifferent() {
    return labels.shared() >= MOSTLY && study.areAlike(labels, Resemblance.CLEAR)
        ? wholeBatches().orElse(guessed(Role.BATCH, "its groups clearly differ"))
        : ignored("it labels groups of rows that do not clearly differ");
  }

  private Entry wells() {
    return study.withinFiles(labels).shared() < MOSTLY
        ? ignored("it gives each row's place")
        : study.isOnePerArm(labels)
            ? ignored("it only repeats what was done to each row")
            : guessed(Role.BATCH, BATCH_NAME);
  }

  private Optional<Entry> wholeBatches() {
    Grouping groups = study.withinBatches(labels);
    return unitIf(groups, () -> study.groupsPerArm(groups).getMin() >= FEWEST_BATCHES);
  }

  private Optional<Entry> wholeGroups() {
    Grouping groups = study.withinFiles(labels);
    return unitIf(
        groups,
        () -> groups.count() - study.groupsPerArm(groups).getCount() >= FEWEST_SPARE_GROUPS);
  }

  private Optional<Entry> unitIf(Grouping groups, BooleanSupplier areEnough) {
    return groups.shared() > 0 && study.isAssignedWhole(groups) && areEnough.getAsBoolean()
        ? Optional.of(
            guessed(Role.UNIT, "each of its groups was given one treatment or dose as a whole"))
        : Optional.empty();
  }

  /**
   * Samples are often numbered afresh in each arm or batch, so a shared ID counts only where its
   * rows are alike.
   */
  private Entry ids() {
    Grouping samples = study.cells().and(labels);
    if (labels.count() == 1 || hasLargeGroups(samples)) {
      return wholeGroups()
          .filter(unit -> study.areAlike(labels, Resemblance.LIKELY))
          .orElseGet(this::batchIfDifferent);
    }
    if (samples.shared() > 0) {
      return study.areAlike(labels, Resemblance.LIKELY)
          ? guessed(
              Role.UNIT, "rows with the same sample ID are alike, as technical replicates are")
          : repeatedId();
    }
    return labels.shared() > 0 && (study.spanBatches(labels) || study.arePaired(labels))
        ? guessed(Role.UNIT, "rows with the same sample ID are alike in different batches or arms")
        : ignored("it holds IDs");
  }

  private Entry repeatedId() {
    return new Entry(
        new ColumnRole(
            name,
            Role.IGNORED,
            "it holds sample IDs. They repeat, yet each row was taken for a separate unit. If such"
                + " rows are technical replicates, name the column with --unit-column"),
        Optional.of(WarningCode.REPLICATES));
  }

  private boolean hasLargeGroups(Grouping groups) {
    return column.size() > MOST_REPLICATES * groups.count();
  }

  /**
   * Unlike a measurement's values, those of a design occur equally often, or each in one stretch of
   * rows.
   */
  private boolean isLaidOut() {
    List<int[]> groups = labels.members();
    return groups.stream().allMatch(rows -> rows.length == groups.get(0).length)
        || groups.stream().allMatch(rows -> rows[rows.length - 1] - rows[0] < rows.length);
  }

  private boolean is(ColumnNames kind) {
    return kinds.contains(kind);
  }

  private Entry guessed(Role role, String reason) {
    return Entry.guessed(name, role, reason);
  }

  private Entry ignored(String reason) {
    return guessed(Role.IGNORED, reason);
  }
}

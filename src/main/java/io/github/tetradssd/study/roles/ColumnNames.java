package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The usual names of columns that are not measurements. They are matched as lower-case words, with
 * or without a prefix such as Metadata_. A name only suggests a role, and the values must agree.
 */
@Internal
public enum ColumnNames {
  /** What was done to each row. */
  TREATMENT(
      ".*(?:target|interven|perturb|knock|guide|treatment|condition|regime|grna|sirna|shrna|drug|compound|\\bpert\\b).*|int|ko|gene(?:"
          + " name| symbol)?|feature call"),

  /** The arm of a trial. Elsewhere these are names of variables. */
  ARM(
      "(?:(?:study|trial|actual|planned) )?(?:arm|group)|treat(?:ed)?|trt\\w*(?:"
          + " \\w)?|tx|armcd|allocation|assignment"),

  /** How much of a treatment each row had. */
  AMOUNT(".*\\b(?:dose|dosage|conc|concentration)\\b.*"),

  /** Each row's guide or other reagent. */
  GUIDE("(?:guide|[sc]?g ?rna|s[ih] ?rna|protospacer|feature call)(?: ?(?:id|name|identity))?"),

  /** Which way a treatment pushes its target. */
  MODALITY(
      "(?:\\w+ )?modality|(?:perturbation|pert|crispr|treatment|intervention)"
          + " (?:type|mode|direction)"),

  /** Rows that were run together. */
  BATCH(
      "(?:(?!.*\\b(?:per|in|on|base)\\b)(?:\\w+ ){0,2}(?:batch|plate|lane|run|donor|flow ?cell|gem"
          + " ?(?:group|well)|pair)|level \\d)"
          + Suffix.NUMBER),

  /**
   * Also rows that were run together, unless the values show that it is a measurement, as a week of
   * pregnancy is.
   */
  OCCASION(
      "(?:(?:run|assay|exp|experiment|harvest|collection|sampling|extraction|processing|sequencing|mouse)"
          + " ?)?(?:block|chip|slide|array|lot|cage|litter|cohort|site|operator|session|day|date|week)"
          + Suffix.NUMBER),

  /** Repeats of the whole experiment, or a mere count of the rows. */
  REPLICATE(
      "(?:(?:bio|biological) ?)?(?:replicate|rep|repeat|experiment|exp|trial)" + Suffix.NUMBER),

  /** When each row was measured. */
  TIME(
      "time(?: ?point)?(?: (?:h|hr|hours|min|days))?|hours?|minutes|days|a?visit(?:"
          + " ?(?:n|no|num|name))?"),

  /** When each row was measured, in a table with several rows for each unit. */
  VISIT(
      TIME.pattern.pattern()
          + "|(?:study |visit )?(?:day|week|month|year|wave|period|phase|occasion|session|follow"
          + " ?up)s?"
          + Suffix.NUMBER),
  /** A well or dish, whose names start afresh on each plate. */
  WELL("(?:(?:plate|barcode|culture) ?)?(?:well|dish|flask)(?: ?pos(?:ition)?)?" + Suffix.NUMBER),

  /** A group of individuals that is often given one treatment as a whole. */
  GROUP(
      "(?:school|class"
          + " ?room|clinic|hospital|ward|practice|village|household|family|tank|pen|herd|farm|plot|pot)"
          + Suffix.NUMBER),

  /** The sample or individual that a row measures, or the row itself. */
  ID(
      "(?:(?:bio|biological|source)"
          + " ?)?(?:sample|specimen|subject|patient|participant|individual|animal|mouse|rat|plant|tube|unit)"
          + Suffix.NUMBER
          + "|(?:\\w+ ){0,3}(?:id|uuid|identifier|barcode)|(?:u?subj|pat|pt|site|study|hh)id|orig"
          + " ident|(?:cell|row|case|record) ?(?:id|index|no|nr)|(?:row|case|record)"
          + " ?number|index|no|nr|number|row|unnamed 0"),

  /** Of those, the names of a sample and not of an individual. */
  SAMPLE(".*(?:sample|specimen|tube).*"),
  /** Each row's total count. */
  DEPTH(
      "total(?: (?:counts?|umis?|reads))?|n ?counts?(?: ?rna)?|(?:n|num) ?umis?|umi"
          + " counts?|lib(?:rary)? ?size|(?:(?:read|seq|sequencing) )?depth"),

  /** The usual measures of a sequenced cell's quality. */
  QUALITY(
      "n ?features?(?: ?rna)?|n ?genes(?: by counts)?|(?:percent|pct)(?: counts)?"
          + " (?:mt|mito|ribo)|total counts (?:mt|mito|ribo)"),

  /** How each cell's guide was called. */
  GUIDE_CALL(
      "num (?:features|umis)|(?:n|num) (?:guides|grnas|sgrnas)|(?:guide|grna|sgrna)"
          + " (?:umis?|reads?|counts?)(?: counts?)?"),

  /** The number of rows that each row stands for. */
  FREQUENCY("freq(?:uency|uencies)?(?: weights?)?|f ?weights?|counts?|n|tally|cases|number|n ?obs"),

  /** A survey's weights. A plain "weight" is usually a measurement. */
  SAMPLING_WEIGHT(
      "(?:(?:sampl(?:e|ing)|survey|svy|design|person|final|analysis|probability|post"
          + " ?strat\\w*|ipw?|p) ?(?:weights?|wgt|wt))|weights|wgt|ipt?w|fnlwgt"),

  /** What a program has marked as no measurement. */
  METADATA("(?:image )?metadata .+");

  /** An enum's constants cannot use its own static fields. */
  private static final class Suffix {
    static final String NUMBER = "(?: ?(?:id|no|nr|num|number|name|code|barcode|label|index))?";
  }

  private static final Pattern PREFIX_OR_MARK =
      Pattern.compile(
          "^(?:(?:image )?meta ?data|meta|obs|pheno|col ?data|characteristics|factor value) |"
              + " sheet$");

  private final Pattern pattern;

  ColumnNames(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }

  /**
   * Returns the kinds of column that go by a name, but for the two that matter only in a table of
   * visits.
   */
  public static Set<ColumnNames> of(String column) {
    String words = words(column);
    String bare = PREFIX_OR_MARK.matcher(words).replaceAll("");
    Set<ColumnNames> kinds = EnumSet.noneOf(ColumnNames.class);
    for (ColumnNames kind : values()) {
      if (kind != VISIT
          && kind != SAMPLE
          && kind.pattern.matcher(kind == METADATA ? words : bare).matches()) {
        kinds.add(kind);
      }
    }
    return kinds;
  }

  /** Returns whether a name is one of those under which a table keeps the labels of its rows. */
  public static boolean namesGroups(String column) {
    return !Collections.disjoint(of(column), EnumSet.of(ARM, BATCH, OCCASION, WELL, GROUP, ID));
  }

  /** Returns whether a column has one of these names. */
  public boolean fits(String column) {
    String words = words(column);
    return pattern
        .matcher(this == METADATA ? words : PREFIX_OR_MARK.matcher(words).replaceAll(""))
        .matches();
  }

  /** Returns "plate id" for PlateID, plate_id and Plate.ID alike. */
  private static String words(String column) {
    StringBuilder words = new StringBuilder();
    char before = ' ';
    for (char c : column.replace("RNA", "rna").toCharArray()) {
      boolean gap =
          !Character.isLetterOrDigit(before)
              || (Character.isLowerCase(before) && Character.isUpperCase(c));
      if (Character.isLetterOrDigit(c)) {
        words.append(gap && !words.isEmpty() ? " " : "").append(Character.toLowerCase(c));
      }
      before = c;
    }
    return column.equals("#") ? "number" : words.toString();
  }
}

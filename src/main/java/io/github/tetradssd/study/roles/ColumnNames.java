package io.github.tetradssd.study.roles;

import io.github.tetradssd.Internal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names under which laboratories keep batches, samples and targets. */
@Internal
public final class ColumnNames {
  private static final String NUMBERED =
      "(?: ?(?:id|no|nr|num|number|name|code|barcode|label|index))?";

  /** These may follow any word, as in "sequencing batch". */
  private static final String SURE_BATCH =
      "batch|plate|lane|run|donor|flow ?cell|gem ?(?:group|well)|pair";

  private static final Pattern BATCH =
      Pattern.compile(
          "(?:(?!.*\\b(?:per|in|on|base)\\b)(?:\\w+ ){0,2}(?:"
              + SURE_BATCH
              + ")|(?:(?:run|assay|exp|experiment|metadata|harvest|collection|sampling|extraction|processing|sequencing|mouse)"
              + " ?)?(?:block|chip|slide|array|lot|cage|litter|cohort|site|operator|session|day|date|week)|level"
              + " \\d)"
              + NUMBERED
              + "(?: sheet)?");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?:(?:metadata|bio|biological|source)"
              + " ?)?(?:sample|specimen|subject|patient|participant|individual|animal|mouse|rat|plant|tube|unit)"
              + NUMBERED
              + "|id|orig ident");

  private static final Pattern REPLICATE =
      Pattern.compile(
          "(?:(?:bio|biological) ?)?(?:replicate|rep|repeat|experiment|exp|trial)" + NUMBERED);

  private static final Pattern TREATMENT =
      Pattern.compile(
          ".*(?:target|interven|perturb|knock|guide|treatment|condition|regime|grna|sirna|shrna|drug|compound).*|int|ko|gene|feature"
              + " call");

  private static final Pattern AMOUNT =
      Pattern.compile(".*\\b(?:dose|dosage|conc|concentration|arm)\\b.*");

  private static final Pattern GUIDE =
      Pattern.compile(
          "(guide|[sc]?g ?rna|s[ih] ?rna|protospacer|feature call)( ?(id|name|identity))?");
  private static final Pattern TIME =
      Pattern.compile("time( ?point)?( (h|hr|hours|min|days))?|hours?|minutes|days");
  private static final Pattern DEPTH =
      Pattern.compile(
          "total( (counts?|umis?|reads))?|n ?counts?( rna)?|(n|num) ?umis?|umi counts?|lib(rary)?"
              + " ?size|((read|seq|sequencing) )?depth");
  private static final Pattern QUALITY =
      Pattern.compile(
          "n ?features?( rna)?|n ?genes( by counts)?|(percent|pct)( counts)? (mt|mito|ribo)|total"
              + " counts (mt|mito|ribo)");

  private ColumnNames() {}

  /** Returns whether a column names each row's guide or other reagent. */
  public static boolean isGuide(String column) {
    return GUIDE.matcher(words(column)).matches();
  }

  /** Returns whether a column says when each row was measured. */
  public static boolean isTime(String column) {
    return TIME.matcher(words(column)).matches();
  }

  /** Returns whether a column may hold each row's total count. */
  public static boolean isDepth(String column) {
    return DEPTH.matcher(words(column)).matches();
  }

  /** Returns whether a column is one of the usual measures of a sequenced cell's quality. */
  public static boolean isQuality(String column) {
    return QUALITY.matcher(words(column)).matches();
  }

  /** Returns whether a column says which rows were run together. */
  public static boolean isBatch(String column) {
    return BATCH.matcher(words(column)).matches();
  }

  /** Returns whether a column names the sample or the individual that a row measures. */
  public static boolean isUnit(String column) {
    return UNIT.matcher(words(column)).matches();
  }

  /**
   * Returns whether a column either names repeats of the whole experiment or merely counts rows.
   */
  public static boolean isReplicate(String column) {
    return REPLICATE.matcher(words(column)).matches();
  }

  /** Returns whether a column says what was done to each row. */
  public static boolean isTreatment(String column) {
    return TREATMENT.matcher(words(column)).matches()
        || TREATMENT.matcher(column.toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether a column says how much of a treatment each row had. */
  public static boolean isAmount(String column) {
    return AMOUNT.matcher(words(column)).matches();
  }

  /** Returns "plate id" for PlateID, plate_id and Plate.ID alike. */
  private static String words(String column) {
    StringBuilder words = new StringBuilder();
    char before = ' ';
    for (char c : column.toCharArray()) {
      boolean gap =
          !Character.isLetterOrDigit(before)
              || (Character.isLowerCase(before) && Character.isUpperCase(c));
      if (Character.isLetterOrDigit(c)) {
        words.append(gap && !words.isEmpty() ? " " : "").append(Character.toLowerCase(c));
      }
      before = c;
    }
    return words.toString();
  }
}

package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.RandomUtil;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.support.Background;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs one of Tetrad's own searches, with a test or score that fits the data. */
@Internal
public final class TetradSearch {
  /** Tetrad touches Java's preferences, whose log is of no use to our users. */
  private static final Logger PREFERENCES = Logger.getLogger("java.util.prefs");

  /** The seconds after which a search counts as long. */
  private static final int PATIENCE = 5;

  private TetradSearch() {}

  /**
   * Searches over the variables that Tetrad can use.
   *
   * @param parameters Tetrad's parameters that are not to keep their defaults
   * @param notes receives which variables and rows were left out
   */
  public static CausalGraph run(
      Search search,
      Observations data,
      BackgroundKnowledge knowledge,
      Map<String, Double> parameters,
      Resampling resampling,
      List<Warning> notes,
      Progress progress) {
    SearchData searched = new SearchData(data, notes);
    List<String> usable = searched.names();
    PlaceholderNames placeholders =
        new PlaceholderNames(knowledge.equals(BackgroundKnowledge.NONE) ? List.of() : usable);
    SearchMethod method = SearchMethod.of(searched.type());
    if (method != SearchMethod.CONTINUOUS) {
      notes.add(
          WarningCode.SEARCH_METHOD.saying(
              "The data are " + Words.id(method) + ", so " + method.describe(search) + "."));
    }
    Parameters settings = new Parameters();
    settings.set("verbose", false);
    // BOSS and GRaSP shuffle. New Tetrads seed that from a parameter, and old ones from their one
    // generator.
    settings.set("seed", resampling.seed());
    RandomUtil.getInstance().setSeed(resampling.seed());
    parameters.forEach((name, value) -> settings.set(name, value));
    PREFERENCES.setLevel(Level.OFF);
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    System.setOut(
        new PrintStream(OutputStream.nullOutputStream())); // Tetrad's chatter is not a result
    try {
      return resampling.search(
          searched.complete(),
          rows ->
              Background.await(
                      () ->
                          search(
                              method,
                              search,
                              searched.toTetrad(rows, placeholders),
                              toTetrad(knowledge, usable, placeholders),
                              settings),
                      watch(search, progress))
                  .renamed(placeholders::original),
          notes,
          progress);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  /**
   * Tetrad's searches report nothing, so this counts the seconds, and says what to do about a long
   * one.
   */
  private static Runnable watch(Search search, Progress progress) {
    long start = System.nanoTime();
    AtomicBoolean advised = new AtomicBoolean();
    return () -> {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      progress.update("Searching with Tetrad's " + search + " for " + seconds + " s", 0);
      progress.checkCancelled();
      if (seconds >= PATIENCE && !advised.getAndSet(true)) {
        progress.advise(
            "Tetrad's "
                + search
                + " is still searching. Ctrl-C cancels it."
                + (search == Search.BOSS
                    ? ""
                    : " It can take hours where one variable has many neighbours, and --search boss"
                        + " is then far quicker."));
      }
    };
  }

  private static CausalGraph search(
      SearchMethod method,
      Search search,
      DataModel data,
      Knowledge knowledge,
      Parameters parameters) {
    try {
      return Adapters.graph(method.search(search, data, knowledge, parameters));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          "Tetrad's search failed on these data ("
              + Words.oneLine(String.valueOf(e.getMessage()))
              + "). Remove collinear variables, or search in Tetrad and give --graph.");
    }
  }

  private static Knowledge toTetrad(
      BackgroundKnowledge knowledge, List<String> names, PlaceholderNames placeholders) {
    Knowledge result = new Knowledge();
    if (knowledge.equals(BackgroundKnowledge.NONE)) {
      return result;
    }
    names.stream().map(placeholders::of).forEach(result::addVariable);
    for (int i = 0; i < knowledge.tiers().size(); i++) {
      for (String name : knowledge.tiers().get(i).variables()) {
        if (names.contains(name)) {
          result.addToTier(i, placeholders.of(name));
        }
      }
      result.setTierForbiddenWithin(i, knowledge.tiers().get(i).forbiddenWithin());
    }
    knowledge
        .forbidden()
        .forEach(
            arrow ->
                result.setForbidden(placeholders.of(arrow.from()), placeholders.of(arrow.to())));
    knowledge
        .required()
        .forEach(
            arrow ->
                result.setRequired(placeholders.of(arrow.from()), placeholders.of(arrow.to())));
    return result;
  }
}

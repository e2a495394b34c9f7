package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Fges;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.algcomparison.score.SemBicScore;
import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.WarningCode;
import io.github.tetradssd.Words;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.data.UnusableData;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs Tetrad's own PC (with Fisher's Z) or FGES (with the SEM BIC score) on continuous data. */
@Internal
public final class TetradSearch {
  /** Tetrad touches Java's preferences, whose log is of no use to our users. */
  private static final Logger PREFERENCES = Logger.getLogger("java.util.prefs");

  private TetradSearch() {}

  /**
   * Searches over the variables that are continuous and vary.
   *
   * @param parameters Tetrad's parameters that are not to keep their defaults
   * @param notes receives which variables were left out
   */
  public static CausalGraph run(
      boolean fges,
      Observations data,
      BackgroundKnowledge knowledge,
      Map<String, Double> parameters,
      List<Warning> notes) {
    List<String> usable = data.variables().stream().filter(name -> isUsable(data, name)).toList();
    List<String> others =
        data.variables().stream().filter(Predicate.not(Set.copyOf(usable)::contains)).toList();
    if (usable.size() < 2) {
      throw new InputException(
          "--search needs at least two continuous variables that vary, and the data have "
              + usable.size()
              + ". Check the data.");
    }
    if (!others.isEmpty()) {
      notes.add(
          WarningCode.LEFT_OUT_OF_SEARCH.about(
              others,
              "The search left out "
                  + Words.list(others)
                  + " as discrete or constant. If one is a cause of others, search in Tetrad with a"
                  + " mixed-data test and give --graph."));
    }
    Parameters settings = new Parameters();
    settings.set("verbose", false);
    parameters.forEach((name, value) -> settings.set(name, value));
    PREFERENCES.setLevel(Level.OFF);
    PrintStream out = System.out;
    System.setOut(
        new PrintStream(OutputStream.nullOutputStream())); // Tetrad's chatter is not a result
    try {
      if (fges) {
        Fges search = new Fges(new SemBicScore());
        search.setKnowledge(toTetrad(knowledge, usable));
        return Adapters.graph(search.search(toTetrad(data, usable), settings));
      }
      Pc search = new Pc(new FisherZ());
      search.setKnowledge(toTetrad(knowledge, usable));
      return Adapters.graph(search.search(toTetrad(data, usable), settings));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          "Tetrad's search failed on these data ("
              + Words.oneLine(String.valueOf(e.getMessage()))
              + "). Remove collinear variables, or search in Tetrad and give --graph.");
    } finally {
      System.setOut(out);
    }
  }

  private static boolean isUsable(Observations data, String name) {
    try {
      data.moments(List.of(name), List.of());
      return true;
    } catch (UnusableData e) {
      return false;
    }
  }

  private static DataModel toTetrad(Observations data, List<String> names) {
    List<Node> nodes = new ArrayList<>(names.stream().map(ContinuousVariable::new).toList());
    if (data instanceof CovarianceTable matrix) {
      double[][] entries =
          names.stream()
              .map(a -> names.stream().mapToDouble(b -> matrix.covariance(a, b)).toArray())
              .toArray(double[][]::new);
      return new CovarianceMatrix(nodes, entries, matrix.rows());
    }
    double[][] columns =
        names.stream()
            .map(name -> ((Column.Numbers) ((DataTable) data).column(name)).values().clone())
            .toArray(double[][]::new);
    return new BoxDataSet(new VerticalDoubleDataBox(columns), nodes);
  }

  private static Knowledge toTetrad(BackgroundKnowledge knowledge, List<String> names) {
    Knowledge result = new Knowledge();
    if (knowledge.equals(BackgroundKnowledge.NONE)) {
      return result;
    }
    names.forEach(result::addVariable);
    for (int i = 0; i < knowledge.tiers().size(); i++) {
      for (String name : knowledge.tiers().get(i).variables()) {
        result.addToTier(i, name);
      }
      result.setTierForbiddenWithin(i, knowledge.tiers().get(i).forbiddenWithin());
    }
    knowledge.forbidden().forEach(arrow -> result.setForbidden(arrow.from(), arrow.to()));
    knowledge.required().forEach(arrow -> result.setRequired(arrow.from(), arrow.to()));
    return result;
  }
}

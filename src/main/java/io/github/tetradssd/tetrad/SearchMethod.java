package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Boss;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Fges;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Grasp;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.pag.Fci;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.pag.Gfci;
import edu.cmu.tetrad.algcomparison.independence.ChiSquare;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.algcomparison.independence.IndependenceWrapper;
import edu.cmu.tetrad.algcomparison.score.BdeuScore;
import edu.cmu.tetrad.algcomparison.score.DegenerateGaussianBicScore;
import edu.cmu.tetrad.algcomparison.score.ScoreWrapper;
import edu.cmu.tetrad.algcomparison.score.SemBicScore;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import java.util.function.Consumer;

/** The searches' test and score for each kind of data. */
enum SearchMethod {
  CONTINUOUS("Fisher's Z test", "the SEM BIC score"),
  DISCRETE("the chi-square test", "the BDeu score"),
  MIXED("the degenerate Gaussian likelihood-ratio test", "the degenerate Gaussian BIC score");

  private final String test;
  private final String score;

  SearchMethod(String test, String score) {
    this.test = test;
    this.score = score;
  }

  static SearchMethod of(DataType type) {
    return type == DataType.Continuous ? CONTINUOUS : type == DataType.Discrete ? DISCRETE : MIXED;
  }

  String describe(Search search) {
    return search
        + " used "
        + (search.tests() && search.scores()
            ? test + " and " + score
            : search.tests() ? test : score);
  }

  /**
   * The way to give knowledge has two names among Tetrad's versions, so each algorithm's own method
   * is called.
   */
  Graph search(Search search, DataModel data, Knowledge knowledge, Parameters parameters) {
    Algorithm algorithm =
        switch (search) {
          case PC -> prepared(new Pc(test()), own -> own.setKnowledge(knowledge));
          case FGES -> prepared(new Fges(score()), own -> own.setKnowledge(knowledge));
          case BOSS -> prepared(new Boss(score()), own -> own.setKnowledge(knowledge));
          case GRASP -> prepared(new Grasp(test(), score()), own -> own.setKnowledge(knowledge));
          case FCI -> prepared(new Fci(test()), own -> own.setKnowledge(knowledge));
          case GFCI -> prepared(new Gfci(test(), score()), own -> own.setKnowledge(knowledge));
        };
    return algorithm.search(data, parameters);
  }

  private static <T> T prepared(T algorithm, Consumer<T> step) {
    step.accept(algorithm);
    return algorithm;
  }

  private ScoreWrapper score() {
    return switch (this) {
      case CONTINUOUS -> new SemBicScore();
      case DISCRETE -> new BdeuScore();
      case MIXED -> new DegenerateGaussianBicScore();
    };
  }

  private IndependenceWrapper test() {
    return switch (this) {
      case CONTINUOUS -> new FisherZ();
      case DISCRETE -> new ChiSquare();
      case MIXED -> mixedTest();
    };
  }

  /** Its name ends in LRT in old Tetrads, and in Lrt in new ones. */
  private static IndependenceWrapper mixedTest() {
    String name = FisherZ.class.getPackageName() + ".DegenerateGaussianL";
    boolean old = FisherZ.class.getResource("DegenerateGaussianLRT.class") != null;
    try {
      return (IndependenceWrapper)
          Class.forName(name + (old ? "RT" : "rt")).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "This Tetrad has no test for mixed data that tetrad-ssd knows. Use --search fges, or"
              + " search in Tetrad and give --graph.");
    }
  }
}

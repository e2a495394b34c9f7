package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Fges;
import edu.cmu.tetrad.algcomparison.algorithm.oracle.cpdag.Pc;
import edu.cmu.tetrad.algcomparison.independence.ChiSquare;
import edu.cmu.tetrad.algcomparison.independence.FisherZ;
import edu.cmu.tetrad.algcomparison.independence.IndependenceWrapper;
import edu.cmu.tetrad.algcomparison.score.BdeuScore;
import edu.cmu.tetrad.algcomparison.score.DegenerateGaussianBicScore;
import edu.cmu.tetrad.algcomparison.score.SemBicScore;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;

/** PC's test and FGES's score for each kind of data. */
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

  String describe(boolean fges) {
    return fges ? "FGES used " + score : "PC used " + test;
  }

  Graph search(boolean fges, DataModel data, Knowledge knowledge, Parameters parameters) {
    if (fges) {
      Fges search =
          new Fges(
              switch (this) {
                case CONTINUOUS -> new SemBicScore();
                case DISCRETE -> new BdeuScore();
                case MIXED -> new DegenerateGaussianBicScore();
              });
      search.setKnowledge(knowledge);
      return search.search(data, parameters);
    }
    Pc search =
        new Pc(
            switch (this) {
              case CONTINUOUS -> new FisherZ();
              case DISCRETE -> new ChiSquare();
              case MIXED -> mixedTest();
            });
    search.setKnowledge(knowledge);
    return search.search(data, parameters);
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

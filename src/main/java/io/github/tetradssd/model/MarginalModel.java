package io.github.tetradssd.model;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.dags.ComponentPriors;
import java.util.ArrayList;
import java.util.List;

/** The paper's model, which takes each marginal correlation for an effect. */
@Internal
public final class MarginalModel extends GaussianModel {
  /** Reads the moments of a component. */
  public MarginalModel(ComponentPriors dags, MatchedData data) {
    super(dags, data, List.of());
  }

  /** Returns what one correlation predicts under the paper's default prior. */
  public static Prediction predict(double rho, int rows) {
    return Regressions.ofCorrelation(rho, rows, rows + 1.0);
  }

  @Override
  public List<Prediction> predict(int target) {
    List<Prediction> predictions = new ArrayList<>();
    for (int neighbor : component.neighbors(target)) {
      double rho = moments.correlation(target, neighbor);
      if (1 - rho * rho <= LeastSquares.COLLINEAR) {
        throw collinear(List.of(component.name(target), component.name(neighbor)));
      }
      predictions.add(predict(rho, rows()));
    }
    return predictions;
  }
}

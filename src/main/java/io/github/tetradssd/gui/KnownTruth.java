package io.github.tetradssd.gui;

import edu.cmu.tetrad.bayes.BayesIm;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.sem.SemIm;
import edu.cmu.tetradapp.model.BayesImWrapper;
import edu.cmu.tetradapp.model.SemImWrapper;
import edu.cmu.tetradapp.model.Simulation;
import io.github.tetradssd.tetrad.TrueModels;
import io.github.tetradssd.world.TrueModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the true model among a box's parents. */
final class KnownTruth {
  private KnownTruth() {}

  /**
   * Returns the model that a Simulation box recorded for a data set in use, or else the first
   * instantiated model among some boxes. In that order, since Tetrad does not simulate a linear
   * model that it is given.
   */
  static Optional<Supplier<TrueModel>> among(List<?> boxes, Predicate<DataModel> inUse) {
    return Stream.concat(
            boxes.stream()
                .filter(Simulation.class::isInstance)
                .map(Simulation.class::cast)
                .flatMap(
                    box ->
                        IntStream.range(0, models(box).size())
                            .filter(i -> inUse.test(box.getDataModelList().get(i)))
                            .mapToObj(models(box)::get)),
            boxes.stream()
                .map(
                    box ->
                        box instanceof SemImWrapper linear
                            ? linear.getSemIm()
                            : box instanceof BayesImWrapper net ? net.getBayesIm() : box))
        .<Supplier<TrueModel>>mapMulti(
            (model, found) -> {
              if (model instanceof SemIm linear) {
                found.accept(() -> TrueModels.of(linear));
              } else if (model instanceof BayesIm net) {
                found.accept(() -> TrueModels.of(net));
              }
            })
        .findFirst();
  }

  /**
   * The method that gives a simulation's models has several names, and only some kinds of
   * simulation have one.
   */
  private static List<?> models(Simulation box) {
    Object simulation = box.getSimulation();
    for (String name :
        simulation == null ? List.<String>of() : List.of("getBayesIms", "getSemIms", "getIms")) {
      try {
        if (simulation.getClass().getMethod(name).invoke(simulation) instanceof List<?> models) {
          return models;
        }
      } catch (ReflectiveOperationException e) {
        continue;
      }
    }
    return List.of();
  }
}

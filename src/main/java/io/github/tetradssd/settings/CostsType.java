package io.github.tetradssd.settings;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.plan.Costs;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.settings.value.ByVariableType;
import io.github.tetradssd.settings.value.ValueType;
import io.github.tetradssd.support.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The value of {@link Setting#COSTS}. */
@Internal
public final class CostsType implements ValueType<Costs> {
  private final ByVariableType<Costs.Price> prices =
      new ByVariableType<>("set-up and per-sample costs such as A=500:2,B=0:1", new PriceType());

  @Override
  public String range() {
    return prices.range();
  }

  @Override
  public Costs parse(String text) {
    ValueType.require(text.contains("="));
    return new Costs(prices.parse(text));
  }

  @Override
  public Costs convert(Object given) {
    if (given instanceof Map<?, ?> byName) {
      Map<String, Costs.Price> converted = new HashMap<>();
      for (Map.Entry<?, ?> entry : byName.entrySet()) {
        String name = entry.getKey().toString();
        try {
          converted.put(name, prices.each().convert(entry.getValue()));
        } catch (InputException e) {
          throw e.at("The costs of " + Words.quote(name));
        }
      }
      return new Costs(converted);
    }
    return given instanceof Costs costs ? costs : ValueType.super.convert(given);
  }

  @Override
  public String format(Costs value) {
    return prices.format(value.prices());
  }

  @Override
  public Object toData(Costs value) {
    return prices.toData(value.prices());
  }

  @Override
  public Object respell(Costs value, UnaryOperator<String> spelling) {
    return prices.respell(
        value.prices(),
        name -> {
          try {
            return spelling.apply(name);
          } catch (InputException e) {
            if (name.matches("(?i)(shared.)?controls?")) {
              return Costs.CONTROLS;
            }
            throw e;
          }
        });
  }

  @Override
  public String display(String text) {
    return prices.display(text) + " (set-up:per sample)";
  }

  private static final class PriceType implements ValueType<Costs.Price> {
    private static final String SETUP = "setup";
    private static final String PER_SAMPLE = "perSample";

    @Override
    public String range() {
      return "two costs such as 500:2";
    }

    @Override
    public Costs.Price parse(String text) {
      String[] parts = text.split(":");
      ValueType.require(parts.length == 2);
      return new Costs.Price(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }

    @Override
    public Costs.Price convert(Object given) {
      if (given instanceof Map<?, ?> fields) {
        return parse(fields.get(SETUP) + ":" + fields.get(PER_SAMPLE));
      }
      return given instanceof Costs.Price price ? price : ValueType.super.convert(given);
    }

    @Override
    public String format(Costs.Price price) {
      return Words.plain(price.setup()) + ":" + Words.plain(price.perSample());
    }

    @Override
    public Object toData(Costs.Price price) {
      Map<String, Double> fields = new LinkedHashMap<>();
      fields.put(SETUP, price.setup());
      fields.put(PER_SAMPLE, price.perSample());
      return fields;
    }
  }
}

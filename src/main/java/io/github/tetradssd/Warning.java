package io.github.tetradssd;

import java.util.List;

/**
 * Something the user should know about a result.
 *
 * @param code a fixed name for the kind of warning, such as {@code directed-cycle}
 * @param variables the variables concerned
 * @param message the warning in plain words
 */
public record Warning(String code, List<String> variables, String message) {
  /** Copies the list. */
  public Warning {
    variables = List.copyOf(variables);
  }

  /** Returns this warning with some words in front. */
  @Internal
  public Warning in(String context) {
    return new Warning(code, variables, context + message);
  }
}

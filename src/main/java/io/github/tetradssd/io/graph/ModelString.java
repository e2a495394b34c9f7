package io.github.tetradssd.io.graph;

import io.github.tetradssd.graph.CausalGraph;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** bnlearn's model string, such as {@code [A][B|A][C|A:B]}, alone or as R prints it. */
final class ModelString {
  private static final Pattern WHOLE =
      Pattern.compile("\\s*+(?:\\[1]\\s+(?=\"))?\"?((?:\\[[^\\[\\]]++]\\s*+)++)\"?\\s*");
  private static final Pattern NODE = Pattern.compile("\\[([^|\\]]+)(?:\\|([^\\]]*))?]");

  private ModelString() {}

  static boolean isOne(String text) {
    return WHOLE.matcher(text).matches();
  }

  static CausalGraph parse(String text) {
    List<MatchResult> nodes =
        NODE.matcher(WHOLE.matcher(text).replaceFirst("$1")).results().toList();
    CausalGraph.Builder builder = CausalGraph.builder();
    nodes.forEach(node -> builder.variable(node.group(1).strip()));
    for (MatchResult node : nodes) {
      if (node.group(2) != null) {
        Stream.of(node.group(2).split(":"))
            .forEach(parent -> builder.arrow(parent.strip(), node.group(1).strip()));
      }
    }
    return builder.build();
  }
}

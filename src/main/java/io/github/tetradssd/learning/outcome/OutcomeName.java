package io.github.tetradssd.learning.outcome;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the variable that the user named as the outcome. */
@Internal
public final class OutcomeName {
  private OutcomeName() {}

  /**
   * Returns the outcome's reading. Of two levels, the second counts unless the name says otherwise,
   * as in Status=cured.
   *
   * @throws InputException if the name is not that of a variable
   */
  public static Reading in(StudyLayout study, List<ColumnRole> columns, String given) {
    List<String> measured = study.measured();
    NameMatcher names =
        new NameMatcher(
            Stream.concat(measured.stream(), columns.stream().map(ColumnRole::name))
                .distinct()
                .toList(),
            "the data");
    int split = names.find(given).isPresent() ? -1 : given.lastIndexOf('=');
    String wanted = split > 0 ? given.substring(0, split).strip() : given;
    List<String> visits =
        measured.stream().filter(name -> name.matches(Pattern.quote(wanted) + "@.+")).toList();
    if (names.find(wanted).isEmpty() && !visits.isEmpty()) {
      throw new InputException(
          "--outcome: "
              + Words.quote(wanted)
              + " was measured at several visits. Name one of "
              + Words.quoted(visits)
              + ".");
    }
    String name = names.require(wanted, "--outcome: the variable");
    if (!measured.contains(name)) {
      ColumnRole column =
          columns.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
      throw new InputException(
          "--outcome: the column "
              + Words.quote(name)
              + " is not a variable. Its role is "
              + Words.quote(Words.id(column.role()))
              + ", since "
              + column.reason()
              + ". Choose another outcome, or if this is a measurement that varies, name it with"
              + " --keep.");
    }
    int variable = study.names().indexOf(name);
    List<String> levels = study.variables().get(variable).levels();
    if (split < 0 && levels.size() > 2) {
      throw new InputException(
          "--outcome: "
              + Words.quote(name)
              + " has the levels "
              + Words.quoted(levels)
              + ". Say which one counts, as in "
              + Words.quote(name + "=" + levels.get(0))
              + ".");
    } else if (split < 0) {
      return new Reading(variable, levels.size() - 1);
    } else if (levels.isEmpty()) {
      throw new InputException(
          "--outcome: "
              + Words.quote(name)
              + " is a number and has no levels. Give its name alone.");
    }
    return new Reading(
        variable,
        levels.indexOf(
            new NameMatcher(levels, "its levels")
                .require(given.substring(split + 1).strip(), "--outcome: the level")));
  }
}

package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.proposal.Lever;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.page.Table;
import java.util.List;
import java.util.Optional;

/** The sentences, table and chart of a proposal. */
@Internal
public sealed interface ProposalWords
    permits EdgeProposalWords, ScreenWords, LeverWords, TrialWords {
  /** Returns those that suit what a proposal rests on. */
  static ProposalWords of(Proposal proposal) {
    return proposal
        .screen()
        .<ProposalWords>map(promise -> new ScreenWords(proposal, promise))
        .or(() -> proposal.levers().map(promise -> new LeverWords(proposal, promise)))
        .or(() -> proposal.trial().map(promise -> new TrialWords(proposal, promise)))
        .orElseGet(() -> new EdgeProposalWords(proposal));
  }

  /** Returns the title of its page. */
  String title();

  /** Returns the answer. */
  String answer();

  /** Returns the numbered instructions. */
  List<String> instructions();

  /** Returns what the promise rests on, and what it leaves, as paragraphs. */
  List<String> remarks();

  /** Returns those of the remarks that a first screen needs. */
  default List<String> briefRemarks() {
    return remarks();
  }

  /** Returns the one caveat that a first screen needs. */
  default String mainCaveat() {
    return caveat();
  }

  /** Returns what the numbers assume. */
  String caveat();

  /** Returns the table of the first so many levers, which is empty if the proposal has none. */
  default Table<Lever> choices(int most) {
    return Table.of(List.of());
  }

  /** Returns a paragraph to paste into a grant application, or nothing. */
  default String grant() {
    return "";
  }

  /** Returns a paragraph for a paper's methods. */
  String method();

  /** Returns the title of the table of other sizes. */
  String curveTitle();

  /** Returns that table. */
  Table<?> curve();

  /** Returns the same as a chart, if there are other sizes. */
  Optional<Chart> chart();
}

package io.github.tetradssd.gui.editor;

import io.github.tetradssd.Internal;
import io.github.tetradssd.gui.OrientBox;
import io.github.tetradssd.gui.form.RowsForm;
import io.github.tetradssd.gui.widget.Exporter;
import io.github.tetradssd.gui.widget.Widgets;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.report.OrientationReport;
import io.github.tetradssd.settings.Task;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The editor of an {@link OrientBox}. */
@Internal
@SuppressWarnings("serial")
public final class OrientEditor extends BoxEditor {
  private final OrientBox box;
  private final RowsForm form;
  private final ColumnsView columns;
  private final EvidenceView edges = new EvidenceView();
  private final JTextArea next = Widgets.prose("");
  private @Nullable OrientationReport report;

  /** Opens a box. */
  public OrientEditor(OrientBox box) {
    super("orient");
    this.box = box;
    form = new RowsForm(box, Task.PLAN, this::modelChanged, this::fail);
    columns = ColumnsView.of(box, form);
    setViews(
        form.view(),
        List.of(
            Map.entry("Edges", edges),
            Map.entry("Next round", Widgets.scroll(next)),
            Map.entry("Columns", columns)));
  }

  @Override
  void refresh() {
    form.refresh();
    columns.showSoon(box::columns);
    compute(progress -> new OrientationReport(box.orient(progress)), made -> made, this::show);
  }

  @Override
  void clear() {
    report = null;
    edges.clear();
    next.setText("");
  }

  @Override
  List<Exporter.Item> exports() {
    return report == null
        ? List.of()
        : Stream.of(Exporter.of(report, "orientation"), edges.exports())
            .flatMap(List::stream)
            .toList();
  }

  private void show(OrientationReport shown) {
    report = shown;
    edges.show(shown);
    next.setText(Dialect.EDITOR.respell(String.join("\n\n", shown.nextRound())));
  }
}

package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.io.Dialect;
import io.github.tetradssd.io.OutputFiles;
import io.github.tetradssd.io.SheetFiles;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.figure.Svg;
import io.github.tetradssd.report.raster.Raster;
import io.github.tetradssd.report.schema.Records;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;

/** The Export button: a menu of what can be saved, each to a file of the user's choice. */
@Internal
public final class Exporter {
  /** One thing to save. Its content is made off the event thread. */
  public record Item(
      String label, String fileName, Supplier<byte[]> content, Supplier<List<String>> warnings) {
    /** Creates one that needs no warning. */
    public Item(String label, String fileName, Supplier<byte[]> content) {
      this(label, fileName, content, List::of);
    }

    /** Returns a text file to save. */
    public static Item text(String label, String fileName, Supplier<String> text) {
      return new Item(
          label,
          fileName,
          () ->
              fileName.endsWith(".csv")
                  ? Records.csvFile(text.get())
                  : text.get().getBytes(StandardCharsets.UTF_8));
    }
  }

  private final Supplier<List<Item>> items;
  private final JButton button =
      Widgets.button("Export\u2026", "Save the report, the tables or the charts.", this::showMenu);
  private final BackgroundTask task = new BackgroundTask();

  /** Creates the button, which asks for its items when it is pressed. */
  public Exporter(Supplier<List<Item>> items) {
    this.items = items;
  }

  /** Returns a report's run sheet if it has one, and its page, JSON, table and graph. */
  public static List<Item> of(Report report, String name) {
    Stream<Item> sheet =
        report.sheet().stream()
            .map(
                own ->
                    new Item(
                        "The run sheet for the bench (CSV), round " + own.round(),
                        "run_sheet_round_" + own.round() + ".csv",
                        () -> Records.csvFile(own.csv()),
                        () -> Result.lines(own.warnings(), false)));
    Stream<Item> tables =
        report.tables().entrySet().stream()
            .map(
                table ->
                    Item.text(
                        "All the " + table.getKey() + " (CSV)",
                        table.getKey() + ".csv",
                        table.getValue()));
    return Stream.of(
            sheet,
            Stream.of(
                Item.text("The " + name + " as a report (HTML)", name + ".html", report::html),
                Item.text("The " + name + " as JSON", name + ".json", report::json),
                Item.text("The " + name + "'s table (CSV)", name + ".csv", report::csv),
                Item.text(
                    "The " + name + "'s graph (Tetrad's text)",
                    name + "_graph.txt",
                    report::graph)),
            tables)
        .flatMap(each -> each)
        .toList();
  }

  /** Returns a figure as SVG and as PNG. */
  public static List<Item> figure(String label, String name, Sketch sketch) {
    return List.of(
        Item.text(label + " (SVG)", name + ".svg", () -> Svg.file(sketch)),
        new Item(label + " (PNG)", name + ".png", () -> Raster.png(sketch)));
  }

  /** Returns the button. */
  public JButton button() {
    return button;
  }

  private void showMenu() {
    JPopupMenu menu = new JPopupMenu();
    items
        .get()
        .forEach(
            item ->
                menu.add(Widgets.plain(new JMenuItem(item.label())))
                    .addActionListener(event -> save(item)));
    menu.show(button, button.getWidth() - menu.getPreferredSize().width, button.getHeight());
  }

  private void save(Item item) {
    Optional<Path> answer = FileDialogs.save(button, item.label(), item.fileName());
    if (answer.isEmpty()) {
      return;
    }
    File chosen = answer.get().toFile();
    File file =
        chosen.getName().contains(".")
            ? chosen
            : new File(chosen + item.fileName().substring(item.fileName().lastIndexOf('.')));

    if (file.exists()
        && !SheetFiles.holdsResults(file.toPath())
        && JOptionPane.showConfirmDialog(
                button,
                Widgets.message("Replace " + file + "?"),
                "Export",
                JOptionPane.OK_CANCEL_OPTION)
            != JOptionPane.OK_OPTION) {
      return;
    }
    button.setText("Saving\u2026");
    task.start(
        progress -> {
          OutputFiles.write(Map.of(file.toPath(), item.content().get()), List.of());
          return String.join("\n\n", item.warnings().get());
        },
        this::finish,
        this::finish);
  }

  private void finish(String message) {
    button.setText("Export\u2026");
    if (!message.isEmpty()) {
      JOptionPane.showMessageDialog(
          button,
          Widgets.message(Dialect.EDITOR.respell(message)),
          "Export",
          JOptionPane.WARNING_MESSAGE);
    }
  }
}

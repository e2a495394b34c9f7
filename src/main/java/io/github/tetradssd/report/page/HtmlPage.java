package io.github.tetradssd.report.page;

import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One self-contained page. It has no scripts, and everything put into it is escaped. */
@Internal
public final class HtmlPage {
  /** A table with more rows than this scrolls. */
  private static final int LONG = 30;

  private final StringBuilder html = new StringBuilder();

  /** Starts a page with its title and its answer. */
  public HtmlPage(String title, String answer) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>")
        .append(escape(title))
        .append("</title>\n<style>\n")
        .append(style())
        .append("</style>\n</head>\n<body>\n");
    element("h1", "", title).element("p", "answer", answer);
  }

  /** Returns text that is safe inside an element or a quoted attribute. */
  public static String escape(String text) {
    return Words.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Adds a heading. */
  public HtmlPage heading(String text) {
    return element("h2", "", text);
  }

  /** Adds a paragraph, unless it is empty. */
  public HtmlPage paragraph(String text) {
    return text.isEmpty() ? this : element("p", "", text);
  }

  /** Adds some paragraphs. */
  public HtmlPage paragraphs(List<String> texts) {
    texts.forEach(this::paragraph);
    return this;
  }

  /** Adds small print, unless it is empty. */
  public HtmlPage note(String text) {
    return text.isEmpty() ? this : element("p", "note", text);
  }

  /** Adds a table, under a heading unless that is empty. An empty table is left out. */
  public HtmlPage table(String heading, Table<?> table, int groupedColumns) {
    if (table.rows().isEmpty()) {
      return this;
    }
    if (!heading.isEmpty()) {
      heading(heading);
    }
    html.append(table.rows().size() > LONG ? "<div class=\"table long\">" : "<div class=\"table\">")
        .append("<table>\n<thead><tr>");
    for (Table.Field<?> field : table.fields()) {
      html.append(field.numeric() ? "<th class=\"n\"" : "<th")
          .append(field.help().isEmpty() ? "" : " title=\"" + escape(field.help()) + '"')
          .append('>')
          .append(escape(field.heading()))
          .append("</th>");
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (List<String> cells : table.cells(groupedColumns)) {
      html.append(groupedColumns > 0 && cells.get(0).isEmpty() ? "<tr class=\"same\">" : "<tr>");
      for (int i = 0; i < cells.size(); i++) {
        html.append(table.fields().get(i).numeric() ? "<td class=\"n\">" : "<td>")
            .append(escape(cells.get(i)))
            .append("</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
    return this;
  }

  /** Adds pictures in SVG, side by side as far as they fit. */
  public HtmlPage figures(List<String> pictures) {
    html.append("<div class=\"figures\">\n");
    pictures.forEach(html::append);
    html.append("</div>\n");
    return this;
  }

  /** Adds a part that the reader can fold away. */
  public HtmlPage folded(String summary, boolean open, Runnable content) {
    html.append(open ? "<details open>" : "<details>");
    element("summary", "", summary);
    content.run();
    html.append("</details>\n");
    return this;
  }

  /** Adds warnings in brief, and all of them folded away if that is more. */
  public HtmlPage warnings(List<String> summary, List<String> all) {
    if (all.isEmpty()) {
      return this;
    }
    heading("Warnings").list(summary);
    if (!summary.equals(all)) {
      folded("All " + Words.count(all.size(), "warning"), false, () -> list(all));
    }
    return this;
  }

  /** Returns the whole page. */
  public String finish() {
    return html + "</body>\n</html>\n";
  }

  private void list(List<String> items) {
    html.append("<ul class=\"warnings\">\n");
    items.forEach(item -> element("li", "", item));
    html.append("</ul>\n");
  }

  private HtmlPage element(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + '"')
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  private static String style() {
    try (InputStream in = HtmlPage.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

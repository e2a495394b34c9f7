package io.github.tetradssd.io.graph;

import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Tetrad's XML for a graph: {@code variable} and {@code edge} elements that hold its text. */
final class GraphXml {
  private GraphXml() {}

  static CausalGraph parse(String text) {
    Element document = document(text).getDocumentElement();
    if (document.getTagName().equals("graphml")) {
      return GraphMl.parse(document);
    }
    List<String> variables = texts(document, "variable");
    if (variables.isEmpty()) {
      throw new InputException(
          "it has no <variable> elements. Give GraphML, or the XML that Tetrad saves for a graph.");
    }
    CausalGraph.Builder builder = CausalGraph.builder();
    variables.forEach(builder::variable);
    Set<String> declared = Set.copyOf(variables);
    texts(document, "edge").forEach(edge -> GraphText.addEdge(builder, edge, declared));
    return builder.build();
  }

  private static Document document(String text) {
    try {
      // The JDK's own parser, not the old one in Tetrad's jar; and no entity may reach outside.
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw TextFile.error(
          e.getLineNumber(),
          "the XML cannot be read (" + e.getMessage() + "). Save the graph from Tetrad again.");
    } catch (SAXException | IOException e) {
      throw new InputException("the XML cannot be read. Save the graph from Tetrad again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Element> elements(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Element parent, String tag) {
    return elements(parent, tag).stream()
        .map(element -> element.getTextContent().strip().replaceAll("\\s*\n\\s*", " "))
        .toList();
  }
}

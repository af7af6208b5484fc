package io.github.tayberry.maven.internal.project;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a persistence.xml says of the mappings. */
record PersistenceUnit(
    List<String> classes, boolean excludesUnlisted, Map<String, String> properties) {
  private static final PersistenceUnit NONE = new PersistenceUnit(List.of(), false, Map.of());

  /** The unit of this name, or else the only one. A project needs none. */
  static PersistenceUnit read(@Nullable URL file, @Nullable String name) {
    List<Element> units = file == null ? List.of() : children(parse(file), "persistence-unit");
    if (units.isEmpty() && name == null) {
      return NONE;
    }
    List<Element> fitting =
        units.stream()
            .filter(unit -> name == null || unit.getAttribute("name").equals(name))
            .toList();
    if (fitting.size() != 1) {
      throw new GoalFailure(
          "Choose a persistence unit with -Dtayberry.persistenceUnit. The project has "
              + units.stream().map(unit -> unit.getAttribute("name")).toList()
              + ".");
    }
    Element unit = fitting.get(0);
    Map<String, String> properties = new HashMap<>();
    for (Element property : children(unit, "property")) {
      properties.put(property.getAttribute("name"), property.getAttribute("value"));
    }
    return new PersistenceUnit(
        children(unit, "class").stream().map(type -> type.getTextContent().strip()).toList(),
        children(unit, "exclude-unlisted-classes").stream()
            .anyMatch(flag -> !flag.getTextContent().strip().equals("false")),
        properties);
  }

  private static Element parse(URL file) {
    try {
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      URLConnection connection = file.openConnection();
      connection.setUseCaches(false);
      try (InputStream bytes = connection.getInputStream()) {
        return parsers.newDocumentBuilder().parse(bytes).getDocumentElement();
      }
    } catch (IOException | SAXException | ParserConfigurationException unreadable) {
      throw GoalFailure.of("Cannot read " + file, unreadable);
    }
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }
}

package hyperj.io.format;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of XML metadata, with names stripped of their namespace. */
public record Xml(String name, Map<String, String> attributes, String text, List<Xml> children) {
  private static final int MAX_DEPTH = 64;

  /** The root element, or empty if the text is not well formed. No entity or DTD is followed. */
  public static Optional<Xml> parse(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.strip()));
      reader.nextTag();
      return Optional.of(element(reader, 0));
    } catch (XMLStreamException e) {
      return Optional.empty();
    }
  }

  private static Xml element(XMLStreamReader reader, int depth) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("Nested too deeply");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<Xml> children = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(element(reader, depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new Xml(name, attributes, text.toString().strip(), children);
  }

  /** Empty if it is missing. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The number in an attribute; {@code otherwise} if it is missing or holds none. */
  public double number(String key, double otherwise) {
    return Text.number(attribute(key)).orElse(otherwise);
  }

  /** The children of this name. */
  public List<Xml> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  public Optional<Xml> first(String childName) {
    return all(childName).stream().findFirst();
  }

  /** The text of its first child of this name; empty if there is none. */
  public String textOf(String childName) {
    return first(childName).map(Xml::text).orElse("");
  }
}

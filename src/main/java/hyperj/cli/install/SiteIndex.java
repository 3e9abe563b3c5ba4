package hyperj.cli.install;

import hyperj.cli.install.SiteFile.Version;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The file {@code db.xml.gz}, which lists what an update site holds. */
final class SiteIndex {
  static final String FILE = "db.xml.gz";

  private static final String DESCRIPTION = "HyperJ classifies hyperspectral cubes.";

  private SiteIndex() {}

  /** The files of an index that {@link #write} made. Any other would lose what it says. */
  static List<SiteFile> read(Path index) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(index))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Optional<Xml> root = Xml.parse(text);
      if (root.isEmpty() || !text.contains(DESCRIPTION)) {
        throw BadInputException.of(
            "%s is not the index of a site that HyperJ wrote. Give another folder.", index);
      }
      return root.get().all("plugin").stream().map(SiteIndex::file).toList();
    }
  }

  private static SiteFile file(Xml plugin) {
    return new SiteFile(
        plugin.first("version").map(v -> version(plugin, v)).orElse(null),
        plugin.all("previous-version").stream().map(v -> version(v, v)).toList());
  }

  private static Version version(Xml named, Xml version) {
    return new Version(
        named.attribute("filename"),
        version.attribute("checksum"),
        version.attribute("timestamp"),
        (long) version.number("filesize", 0));
  }

  /** The file in {@code plugins} depends on all the others that are current. */
  static void write(Collection<SiteFile> files, OutputStream index) throws IOException {
    try (OutputStream out = new GZIPOutputStream(index)) {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("pluginRecords");
      for (SiteFile file : files) {
        xml.writeCharacters("\n");
        write(file, files, xml);
      }
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void write(SiteFile file, Collection<SiteFile> all, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement("plugin");
    xml.writeAttribute("filename", file.latest().path());
    String platform = file.latest().name().fijiPlatform();
    if (!platform.isEmpty()) {
      text("platform", platform, xml);
    }
    Version current = file.current();
    if (current != null) {
      xml.writeStartElement("version");
      xml.writeAttribute("checksum", current.checksum());
      xml.writeAttribute("timestamp", current.timestamp());
      xml.writeAttribute("filesize", Long.toString(current.size()));
      if (current.path().startsWith("plugins/")) {
        text("description", DESCRIPTION, xml);
        for (SiteFile other : all) {
          if (other.current() != null && !other.equals(file)) {
            reference("dependency", other.latest(), xml);
          }
        }
      }
      xml.writeEndElement();
    }
    for (Version previous : file.previous()) {
      reference("previous-version", previous, xml);
      xml.writeAttribute("checksum", previous.checksum());
    }
    xml.writeEndElement();
  }

  private static void reference(String element, Version version, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeEmptyElement(element);
    xml.writeAttribute("filename", version.path());
    xml.writeAttribute("timestamp", version.timestamp());
  }

  private static void text(String element, String text, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }
}

package hyperj.io.ome;

import hyperj.io.format.Xml;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The filters and annotations of a document, by the IDs through which its images name them. */
final class OmeIndex {
  private final Map<String, Xml> byId = new HashMap<>();

  OmeIndex(Xml ome) {
    Stream.concat(ome.all("Instrument").stream(), ome.all("StructuredAnnotations").stream())
        .flatMap(list -> list.children().stream())
        .forEach(element -> byId.putIfAbsent(element.attribute("ID"), element));
  }

  /** What the owner's references of one kind, such as "AnnotationRef", point to. */
  Stream<Xml> linked(Xml owner, String reference) {
    return owner.all(reference).stream()
        .flatMap(link -> Stream.ofNullable(byId.get(link.attribute("ID"))));
  }
}

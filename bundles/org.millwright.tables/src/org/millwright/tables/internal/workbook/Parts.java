package org.millwright.tables.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/** The files inside a workbook, and the links by which they find each other. */
final class Parts {
  /** A link to a part. Its type is the last word of a name that differs between the standards. */
  record Link(String id, String type, String target) {}

  private final ZipFile archive;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

  /** Opens an archive in memory, which holds nothing that must be closed. */
  Parts(byte[] content) throws IOException {
    archive = ZipFile.builder().setByteArray(content).get();
    Collections.list(archive.getEntries())
        .forEach(entry -> entries.put(key(entry.getName()), entry));
  }

  /** Counts the bytes that come out, since the sizes that an archive declares may be false. */
  boolean unpackBeyond(long bytes) throws IOException {
    long left = bytes;
    for (ZipArchiveEntry entry : entries.values()) {
      try (InputStream in = archive.getInputStream(entry)) {
        left -= entry.getSize() > left ? entry.getSize() : IOUtils.skip(in, left + 1);
      }
      if (left < 0) {
        return true;
      }
    }
    return false;
  }

  XmlPart open(String name) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(key(name));
    if (entry == null) {
      throw new NoSuchFileException(name);
    }
    return new XmlPart(archive.getInputStream(entry));
  }

  /** Returns the links from a part, or from the whole workbook, to the parts that are there. */
  List<Link> links(String from) throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    try (XmlPart xml = open(folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
      while (xml.next()) {
        String type = xml.attribute("Type");
        String written = xml.attribute("Target");
        String target =
            Objects.toString(
                FilenameUtils.normalize(written.startsWith("/") ? written : folder + written, true),
                "");
        if (entries.containsKey(key(target))) {
          links.add(
              new Link(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), target));
        }
      }
    }
    return links;
  }

  static Optional<String> ofType(String type, List<Link> links) {
    return links.stream().filter(link -> link.type().equals(type)).map(Link::target).findFirst();
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}

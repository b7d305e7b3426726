package org.millwright.bootstrap;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Takes the signatures off a built product's jars. Java would check them at every start, and does
 * not archive the classes of a signed jar. Their classes are then stored without compression.
 */
public final class PlainJars {
  private static final String SIGNATURE = "META-INF/[^/]*\\.(SF|RSA)";

  private PlainJars() {}

  /** Takes the folder of the jars. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      for (Path jar : files.filter(Files::isRegularFile).toList()) {
        if (isSigned(jar)) {
          storePlainly(jar);
        }
      }
    }
  }

  private static boolean isSigned(Path jar) throws IOException {
    try (JarFile in = new JarFile(jar.toFile(), false)) {
      return in.stream().anyMatch(entry -> entry.getName().matches(SIGNATURE));
    }
  }

  private static void storePlainly(Path jar) throws IOException {
    Path plain = Path.of(jar + ".plain");
    try (JarFile in = new JarFile(jar.toFile(), false);
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(plain)))) {
      Manifest manifest = in.getManifest();
      manifest.getEntries().clear();
      ByteArrayOutputStream headers = new ByteArrayOutputStream();
      manifest.write(headers);
      store(JarFile.MANIFEST_NAME, headers.toByteArray(), out);
      for (JarEntry entry : Collections.list(in.entries())) {
        if (!entry.getName().matches(SIGNATURE) && !entry.getName().equals(JarFile.MANIFEST_NAME)) {
          try (InputStream content = in.getInputStream(entry)) {
            store(entry.getName(), content.readAllBytes(), out);
          }
        }
      }
    }
    Files.move(plain, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void store(String name, byte[] content, ZipOutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    out.putNextEntry(entry);
    out.write(content);
  }
}

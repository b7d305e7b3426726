package org.millwright.workbench.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Place;

/**
 * The folder of the plug-ins that this user has installed. The launcher loads them at the next
 * start.
 */
public record UserPlugIns(Path folder) {
  /** A bundle in the folder. */
  public record Jar(Path file, String id, String version) {}

  /** Returns the folder that the launcher reads. */
  public static UserPlugIns ofThisUser() {
    return new UserPlugIns(Path.of(System.getProperty("user.home"), ".millwright", "dropins"));
  }

  /** Returns the bundles in the folder. */
  public List<Jar> list() {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Arrays::stream)
        .map(File::toPath)
        .sorted()
        .flatMap(file -> identify(file).stream())
        .toList();
  }

  /** Copies a bundle, or those of a zipped p2 repository, in place of other versions of them. */
  public void install(Path source) throws BadInputException {
    try (FileSystem zip = FileSystems.newFileSystem(source)) {
      Path plugins = zip.getPath("plugins");
      List<Jar> jars;
      try (Stream<Path> files =
          Files.isDirectory(plugins) ? Files.list(plugins) : Stream.of(source)) {
        jars = files.flatMap(file -> identify(file).stream()).toList();
      }
      if (jars.isEmpty()) {
        throw noPlugIn(source);
      }
      for (Jar jar : jars) {
        Path target = folder.resolve(jar.id() + "_" + jar.version() + ".jar");
        UserFiles.write(target, out -> Files.copy(jar.file(), out));
        for (Jar old : list()) {
          if (old.id().equals(jar.id()) && !old.file().equals(target)) {
            remove(old.file());
          }
        }
      }
    } catch (IOException | ProviderNotFoundException e) {
      throw noPlugIn(source);
    }
  }

  /** Deletes a bundle of the folder. */
  public void remove(Path file) throws BadInputException {
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw new BadInputException(
          Place.of(file.toString()), Nls.itCannotBeRemoved, Nls.closeMillwrightAndDelete);
    }
  }

  private static BadInputException noPlugIn(Path source) {
    return new BadInputException(
        Place.of(source.toString()), Nls.thisHoldsNoPlug, Nls.chooseJarOfBundle);
  }

  private static Optional<Jar> identify(Path file) {
    try (FileSystem jar = FileSystems.newFileSystem(file);
        InputStream in = Files.newInputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      String version =
          Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0").strip();
      return Optional.ofNullable(headers.getValue("Bundle-SymbolicName"))
          .map(name -> name.split(";")[0].strip())
          // Both become part of a file's name.
          .filter(id -> (id + version).matches("[\\w.-]+"))
          .map(id -> new Jar(file, id, version));
    } catch (IOException | ProviderNotFoundException e) {
      return Optional.empty();
    }
  }
}

package org.millwright.tables.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millwright.model.core.UsedFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.uses.UsedFiles;

/** Follows {@code uses} from a study's own file, depth first, which is the order of precedence. */
public final class Layers {
  /** Opens a file that exists. */
  @FunctionalInterface
  public interface Opener {
    /** Returns it as a layer. */
    Layer open(Path path) throws BadInputException;
  }

  private final Opener opener;
  private final List<Layer> found = new ArrayList<>();
  private final Set<Path> sources = new LinkedHashSet<>();
  private final List<BadInputException> failures = new ArrayList<>();

  /** Opens every file that can be reached. */
  public Layers(Layer own, Opener opener) {
    this.opener = opener;
    follow(own, List.of(UsedFiles.real(own.path())));
  }

  /** Returns those that could be opened, the study's own first. */
  List<Layer> all() {
    return found;
  }

  /** Returns the path of each used file, whether it could be opened or not. */
  Set<Path> sources() {
    return sources;
  }

  /** Returns why each of the others could not. */
  List<BadInputException> failures() {
    return failures;
  }

  private void follow(Layer layer, List<Path> chain) {
    found.add(layer);
    for (UsedFile file : layer.uses()) {
      try {
        Path path = UsedFiles.locate(file, layer.path());
        List<Path> longer = Stream.concat(chain.stream(), Stream.of(path)).toList();
        if (chain.contains(path)) {
          throw new BadInputException(
              Origin.of(file),
              "The files use each other in a circle: "
                  + longer.stream()
                      .map(each -> String.valueOf(each.getFileName()))
                      .collect(Collectors.joining(" uses "))
                  + ".",
              "Take one of them out of uses.");
        }
        if (sources.add(path)) {
          follow(open(file, path, layer.path()), longer);
        }
      } catch (BadInputException e) {
        failures.add(e);
      }
    }
  }

  private Layer open(UsedFile file, Path path, Path user) throws BadInputException {
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new BadInputException(
          Origin.of(file),
          "The study uses '" + file.getPath() + "', but there is no file or folder " + path + ".",
          "Put it back, or correct the path, which starts from the study's folder. Separate paths with a semicolon.");
    }
    // Messages then name it as briefly as the user named the study.
    Path here = UsedFiles.real(Path.of(""));
    return opener.open(
        !user.isAbsolute() && path.startsWith(here) && !path.equals(here)
            ? here.relativize(path)
            : path);
  }
}

package org.millwright.model.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.millwright.model.core.CorePackage;

/** Reads what plug-ins declare that they add to a kind: columns and tables. */
public final class Declarations {
  /** The extension point for columns and settings. */
  public static final String COLUMNS = "org.millwright.model.columns";

  /** The extension point for tables. */
  public static final String TABLES = "org.millwright.model.tables";

  private Declarations() {}

  /** Returns the elements of a point that name a kind, in the order of their plug-ins. */
  public static Stream<IConfigurationElement> of(String point, String kind) {
    return Stream.ofNullable(Platform.getExtensionRegistry())
        .flatMap(registry -> Arrays.stream(registry.getConfigurationElementsFor(point)))
        .filter(element -> kind.equals(element.getAttribute("kind")))
        .sorted(Comparator.comparing(element -> element.getContributor().getName()));
  }

  /** Finds the class that an element names. Failing here would keep every study from opening. */
  public static Optional<EClass> addition(IConfigurationElement element) {
    try {
      String[] name = element.getAttribute("type").split("#", 2);
      return Optional.of(
              (EClass) EPackage.Registry.INSTANCE.getEPackage(name[0]).getEClassifier(name[1]))
          .filter(CorePackage.Literals.ADDITION::isSuperTypeOf);
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }
}

package org.millwright.model.schema;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Addition;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;

/** A column or a setting that a plug-in adds. Its cells are held by an {@link Addition}. */
final class AddedColumn extends Column {
  private static final String EXTENSION_POINT = "org.millwright.model.columns";
  private static final Map<List<String>, List<Column>> BY_KIND_AND_TABLE =
      new ConcurrentHashMap<>();

  private final EClass holder;
  private final Column held;

  private AddedColumn(EClass holder, Column held) {
    super(held.name(), held.feature);
    this.holder = holder;
    this.held = held;
  }

  /** Returns a table's own columns, and then those of other names that plug-ins add. */
  static List<Column> after(List<Column> own, String kind, String table) {
    List<Column> added =
        BY_KIND_AND_TABLE.computeIfAbsent(List.of(kind, table), absent -> declared(kind, table));
    if (added.isEmpty()) {
      return own;
    }
    Map<String, Column> byTerm = new LinkedHashMap<>();
    Stream.concat(own.stream(), added.stream())
        .forEach(column -> byTerm.putIfAbsent(Names.term(column.name()), column));
    return List.copyOf(byTerm.values());
  }

  @Override
  public Type type() {
    return held.type();
  }

  @Override
  public Value defaultValue() {
    return held.defaultValue();
  }

  @Override
  public List<String> choices(Element study) {
    return held.choices(study);
  }

  @Override
  public boolean hasSuggestions() {
    return held.hasSuggestions();
  }

  @Override
  public List<String> suggestions(Element study) {
    return held.suggestions(study);
  }

  @Override
  public Value get(Element element) {
    return find(element).map(held::get).orElse(Value.EMPTY);
  }

  /** An addition with nothing in it is dropped, so that the study no longer needs the plug-in. */
  @Override
  public void set(Element element, Value value) {
    Addition addition = find(element).orElseGet(() -> (Addition) EcoreUtil.create(holder));
    if (!value.isEmpty()) {
      element.getAdditions().add(addition);
    }
    held.set(addition, value);
    if (holder.getEAllStructuralFeatures().stream().noneMatch(addition::eIsSet)) {
      element.getAdditions().remove(addition);
    }
  }

  private Optional<Addition> find(Element element) {
    return element.getAdditions().stream().filter(holder::isInstance).findFirst();
  }

  private static List<Column> declared(String kind, String table) {
    return extensions(kind)
        .filter(element -> table.equals(element.getAttribute("table")))
        .flatMap(element -> columns(element).stream())
        .flatMap(List::stream)
        .toList();
  }

  static Stream<IConfigurationElement> extensions(String kind) {
    return Stream.ofNullable(Platform.getExtensionRegistry())
        .flatMap(registry -> Arrays.stream(registry.getConfigurationElementsFor(EXTENSION_POINT)))
        .filter(element -> kind.equals(element.getAttribute("kind")))
        .sorted(Comparator.comparing(element -> element.getContributor().getName()));
  }

  /**
   * Returns nothing for a type that cannot be used, since failing would keep every study from
   * opening.
   */
  static Optional<List<Column>> columns(IConfigurationElement element) {
    try {
      String[] name = element.getAttribute("type").split("#", 2);
      EClass holder =
          (EClass) EPackage.Registry.INSTANCE.getEPackage(name[0]).getEClassifier(name[1]);
      return Optional.of(holder)
          .filter(CorePackage.Literals.ADDITION::isSuperTypeOf)
          .map(
              any ->
                  FeatureColumn.allOf(holder).stream()
                      .<Column>map(column -> new AddedColumn(holder, column))
                      .toList());
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }
}

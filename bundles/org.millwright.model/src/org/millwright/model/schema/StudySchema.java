package org.millwright.model.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.core.NamedElement;
import org.millwright.model.internal.Annotations;
import org.millwright.model.value.Names;

/** The settings and tables of one kind of study, or of a solution to it. */
public final class StudySchema {
  /** The name of the table that holds the settings. */
  public static final String SETTINGS_TABLE = "study";

  /** The two columns of the table that holds the settings. */
  public static final List<String> SETTINGS_HEADER = List.of("setting", "value");

  /** The setting that names the kind. */
  public static final String KIND_SETTING = "kind";

  /** The setting that names the metamodels of the plug-ins whose data a study holds. */
  public static final String REQUIRES_SETTING = "requires";

  private final EClass type;
  private final List<Column> settings;
  private final List<TableSchema> tables;

  private StudySchema(EClass type) {
    this.type = type;
    settings = AddedColumn.after(FeatureColumn.allOf(type), kind(), SETTINGS_TABLE);
    tables =
        type.getEAllContainments().stream()
            .filter(reference -> Annotations.detail(reference, "table").isPresent())
            .map(reference -> new TableSchema(kind(), reference))
            .toList();
  }

  /** Reads the schema from the annotations of a study's or a solution's class. */
  public static StudySchema of(EClass type) {
    return new StudySchema(type);
  }

  /** Returns the id of the kind; it is empty for a solution. */
  public String kind() {
    return Annotations.detail(type, "kind").orElse("");
  }

  /** Returns a sentence on what the study describes. */
  public String help() {
    return Annotations.help(type);
  }

  /** Returns every setting but {@code kind}. */
  public List<Column> settings() {
    return List.copyOf(settings);
  }

  /** Returns every table but {@code study} and the packed ones. */
  public List<TableSchema> tables() {
    return List.copyOf(tables);
  }

  /** Returns the tables that are too long to have an element for each row. */
  public List<PackedTable> packedTables() {
    return type.getEAllAttributes().stream()
        .filter(attribute -> attribute.getEType() == CorePackage.Literals.PACKED_ROWS)
        .map(PackedTable::new)
        .toList();
  }

  /** Finds a table by its name, however it is spelt. */
  public Optional<TableSchema> table(String name) {
    return tables.stream()
        .filter(table -> Names.term(table.name()).equals(Names.term(name)))
        .findFirst();
  }

  /** Finds the table that an element is a row of. */
  public Optional<TableSchema> tableOf(Element element) {
    return tables.stream().filter(table -> table.holds(element)).findFirst();
  }

  /** Returns the namespace URI of each plug-in whose cells a study holds. */
  public List<String> requirements(Element study) {
    return Stream.concat(
            Stream.of(study), tables.stream().flatMap(table -> table.rows(study).stream()))
        .flatMap(element -> element.getAdditions().stream())
        .map(addition -> addition.eClass().getEPackage().getNsURI())
        .distinct()
        .sorted()
        .toList();
  }

  /** Finds a setting by its exact name. */
  public Optional<Column> setting(String name) {
    return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
  }

  /** Creates a study or a solution that has only the elements which its metamodel builds in. */
  public Element create() {
    Element root = (Element) EcoreUtil.create(type);
    for (EReference contents : type.getEAllContainments()) {
      for (String name : Annotations.words(contents, "builtIn")) {
        NamedElement element = (NamedElement) EcoreUtil.create(contents.getEReferenceType());
        element.setName(name);
        Contents.add(root, contents, element);
      }
    }
    return root;
  }
}

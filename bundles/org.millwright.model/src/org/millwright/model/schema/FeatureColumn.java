package org.millwright.model.schema;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.CorePackage;
import org.millwright.model.core.Element;
import org.millwright.model.core.NamedElement;
import org.millwright.model.internal.Annotations;
import org.millwright.model.value.Value;

/** A column that is one attribute, or one reference to a named row. */
final class FeatureColumn extends Column {
  private static final Value YES = Value.of(true);
  private static final Value NO = Value.of(false);

  private final Type type;
  private final Optional<String> suggested;

  private FeatureColumn(EClass owner, EStructuralFeature feature) {
    super(Annotations.publicName(owner, feature), feature);
    type = typeOf(feature.getEType());
    // The inherited name cannot carry annotations for one table, so the row's class does.
    suggested =
        Annotations.detail(
            feature == CorePackage.Literals.NAMED_ELEMENT__NAME ? owner : feature, "suggest");
  }

  static List<Column> allOf(EClass owner) {
    return owner.getEAllStructuralFeatures().stream()
        .filter(feature -> !feature.isMany() && Annotations.detail(feature, "column").isPresent())
        .<Column>map(feature -> new FeatureColumn(owner, feature))
        .toList();
  }

  private static Type typeOf(EClassifier classifier) {
    if (classifier instanceof EClass) {
      return Type.REFERENCE;
    }
    if (classifier instanceof EEnum) {
      return Type.CHOICE;
    }
    return switch (classifier.getName()) {
      case "EString" -> Type.TEXT;
      case "EDouble" -> Type.NUMBER;
      case "EInt" -> Type.WHOLE_NUMBER;
      case "EBoolean" -> Type.YES_OR_NO;
      default ->
          throw new IllegalArgumentException(
              "A column cannot be of type "
                  + classifier.getName()
                  + "; use EString, EDouble, EInt, EBoolean, an enumeration or a named element");
    };
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Value defaultValue() {
    String literal = feature.getDefaultValueLiteral();
    if (literal == null) {
      return Value.EMPTY;
    }
    if (isNumeric()) {
      return Value.of(Double.parseDouble(literal));
    }
    return type == Type.YES_OR_NO ? Value.of(Boolean.parseBoolean(literal)) : Value.of(literal);
  }

  @Override
  public List<String> choices(Element study) {
    return switch (type) {
      case YES_OR_NO -> List.of(YES.text(), NO.text());
      case CHOICE ->
          ((EEnum) feature.getEType())
              .getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
      case REFERENCE -> targets(study).map(NamedElement::getName).toList();
      case TEXT, NUMBER, WHOLE_NUMBER -> List.of();
    };
  }

  @Override
  public boolean hasSuggestions() {
    return suggested.isPresent();
  }

  @Override
  public List<String> suggestions(Element study) {
    if (suggested.isEmpty()) {
      return choices(study);
    }
    String[] path = suggested.get().split("\\.", 2);
    return StudySchema.of(study.eClass()).table(path[0]).orElseThrow().words(study, path[1]);
  }

  @Override
  public Value get(Element element) {
    if (!element.eIsSet(feature)) {
      return Value.EMPTY;
    }
    return switch (type) {
      case NUMBER, WHOLE_NUMBER ->
          new Value.Numeric(((Number) element.eGet(feature)).doubleValue());
      case YES_OR_NO -> Value.of((boolean) element.eGet(feature));
      case TEXT, CHOICE -> Value.of(Objects.toString(element.eGet(feature), ""));
      case REFERENCE ->
          Value.of(Objects.toString(((NamedElement) element.eGet(feature)).getName(), ""));
    };
  }

  @Override
  public void set(Element element, Value value) {
    if (value.isEmpty()) {
      element.eUnset(feature);
      return;
    }
    element.eSet(
        feature,
        switch (type) {
          case TEXT -> value.text();
          case NUMBER -> Double.valueOf(((Value.Numeric) value).number());
          case WHOLE_NUMBER -> Integer.valueOf((int) ((Value.Numeric) value).number());
          case YES_OR_NO -> Boolean.valueOf(YES.equals(value));
          case CHOICE -> EcoreUtil.createFromString((EEnum) feature.getEType(), value.text());
          case REFERENCE ->
              targets(EcoreUtil.getRootContainer(element))
                  .filter(target -> target.getName().equals(value.text()))
                  .findFirst()
                  .orElseThrow();
        });
  }

  private Stream<NamedElement> targets(EObject study) {
    return study.eContents().stream()
        .filter(feature.getEType()::isInstance)
        .map(NamedElement.class::cast)
        .filter(target -> target.getName() != null);
  }
}

package org.millwright.model.schema;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Amount;
import org.millwright.model.core.CoreFactory;
import org.millwright.model.core.Element;
import org.millwright.model.internal.Holding;
import org.millwright.model.value.Unit;
import org.millwright.model.value.Value;

/** One column of a {@link ColumnFamily}: the {@link Amount} of that name in each row. */
final class AmountColumn extends Column {
  AmountColumn(String name, EReference amounts, Optional<Unit> own) {
    super(name, amounts, own);
  }

  @Override
  public Type type() {
    return Type.NUMBER;
  }

  @Override
  public Value defaultValue() {
    return Value.EMPTY;
  }

  @Override
  public List<String> choices(Element study) {
    return List.of();
  }

  @Override
  public Value get(Element row) {
    return find(row).<Value>map(amount -> new Value.Numeric(amount.getValue())).orElse(Value.EMPTY);
  }

  @Override
  public void set(Element row, Value value) {
    if (value instanceof Value.Numeric numeric) {
      find(row).orElseGet(() -> add(row)).setValue(numeric.number());
    } else {
      find(row).ifPresent(EcoreUtil::remove);
    }
  }

  private Optional<Amount> find(Element row) {
    for (EObject each : Holding.list(row, (EReference) feature)) {
      if (each instanceof Amount amount && name().equals(amount.getName())) {
        return Optional.of(amount);
      }
    }
    return Optional.empty();
  }

  private Amount add(Element row) {
    Amount amount = CoreFactory.eINSTANCE.createAmount();
    amount.setName(name());
    Holding.list(row, (EReference) feature).addUnique(amount);
    return amount;
  }
}

package com.example.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.testkit.Studies;

class PalletLimitTest {
  /** One lot costs 50, and 20 to keep its two pallets. Two lots cost 100. */
  private static final String LINE =
      """
      [study]
      setting,value
      kind,planning
      [capacity]
      stage,Jan,Feb
      Kiln,9,9
      [products]
      product,holding_cost,setup_cost,units_per_pallet
      Tile,1,50,10
      [operations]
      product,stage,hours_per_unit
      Tile,Kiln,0.1
      [demand]
      product,Jan,Feb
      Tile,30,20
      """;

  @Test
  void tooSmallAWarehouseTakesASecondLot(@TempDir Path scratch) throws BadInputException {
    Path study = Studies.write(scratch, LINE);
    assertThat(Studies.answer(study, "pallet_places=2").objective()).hasValue(70);
    assertThat(Studies.answer(study, "pallet_places=1").objective()).hasValue(100);
  }
}

package org.millwright.planning.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.Column;
import org.millwright.model.schema.CrossTable;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Value;
import org.millwright.optimise.Catalog;
import org.millwright.planning.model.Demand;
import org.millwright.planning.model.PlanningStudy;
import org.millwright.tables.Clipping;
import org.millwright.tables.StudyFiles;
import org.millwright.testkit.Studies;

class CrossTableTest {
  private static final Path EXAMPLE = Studies.projectFile("examples/planning-tiles");

  @TempDir Path scratch;
  private PlanningStudy study;

  @BeforeEach
  void read() throws BadInputException {
    study = (PlanningStudy) Studies.read(EXAMPLE);
  }

  @Test
  void wideTablesReadAsTheirLongForm() throws BadInputException, IOException {
    StudyFiles.write(study, scratch.resolve("long"));

    assertThat(Files.readAllLines(scratch.resolve("long/demand.csv")))
        .hasSize(37)
        .startsWith("product,period,quantity", "Wall tile,Jan,24000");
    assertThat(EcoreUtil.equals(study, Studies.read(scratch.resolve("long")))).isTrue();
  }

  @Test
  void totalsAndGapsOfAWideTableAreNoDemand() throws BadInputException, IOException {
    StudyFiles.write(study, scratch);
    Files.writeString(
        scratch.resolve("demand.csv"),
        "Sales plan\nProduct;jan;Feb;Total\nFloor tile;1,5;;1,5\nWall tile;2;3;5\nTotal;3,5;3;6,5\n");

    assertThat(((PlanningStudy) Studies.read(scratch)).getDemand())
        .extracting(Demand::getPeriod, Demand::getQuantity)
        .containsExactly(tuple("jan", 1.5), tuple("jan", 2.0), tuple("Feb", 3.0));
    assertThat(Studies.problems(scratch))
        .hasSize(3)
        .allMatch(problem -> problem.startsWith("warning") && problem.contains("skipped"));
  }

  @Test
  void pastedRowsGoToTheirOwnNames() throws BadInputException {
    CrossTable demand = cross("demand");
    Clipping block =
        Clipping.pasted(
            "Product\tFeb\nFloor tile\t7\nRoof tile\t8", demand, demand.columns(study), study, '.');

    assertThat(demand.rowFor(study, block.columns(), block.rows().get(0)))
        .contains(study.getProducts().get(1));
    assertThat(demand.rowFor(study, block.columns(), block.rows().get(1)))
        .contains(study.getProducts().get(3));
  }

  @Test
  void clearingHoursKeepsTheOrderUntilAWholePeriodIsGone() {
    CrossTable hours = cross("capacity");
    Column january = hours.column(study, "Jan").orElseThrow();

    january.set(hours.rows(study).get(0), Value.EMPTY);
    assertThat(hours.columns(study).get(1).name()).isEqualTo("Jan");

    hours.rows(study).forEach(stage -> january.set(stage, Value.EMPTY));
    assertThat(hours.columns(study).get(1).name()).isEqualTo("Feb");
    assertThat(study.getCapacity()).hasSize(44);
  }

  @Test
  void aPeriodIsRenamedInEveryTable() throws BadInputException {
    cross("demand").renameHeading(study, "Jan", "January");

    assertThat(study.getOperations())
        .filteredOn(row -> "January".equals(row.getPeriod()))
        .hasSize(3);
    assertThat(new Catalog().validate(study, new Problems()).confirm().isAccepted()).isTrue();
  }

  @Test
  void aProductTakesItsRowsWithIt() {
    StudySchema.of(study.eClass())
        .table("products")
        .orElseThrow()
        .removeRows(study, List.of(study.getProducts().get(0)));

    assertThat(study.getDemand()).hasSize(24);
    assertThat(study.getOperations())
        .allMatch(row -> study.getProducts().contains(row.getProduct()));
  }

  private CrossTable cross(String table) {
    CrossTable layout =
        StudySchema.of(study.eClass()).table(table).flatMap(CrossTable::of).orElseThrow();
    assertThat(layout.rows(study)).isNotEmpty();
    return layout;
  }
}

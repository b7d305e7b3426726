package org.millwright.glaze.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Catalog;
import org.millwright.optimise.Result;
import org.millwright.optimise.Status;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

class GlazeModelTest {
  private static final String LIMITS = "[limits]\nquantity,min,max\n";
  private static final String WOLLASTONITE = "[materials]\nWollastonite,%s,51.72,,,,48.28\n";

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"0.5, true", "5, false"})
  void amongEquallyGoodRecipesTheCheapestWins(String price, boolean isUsed)
      throws BadInputException {
    Reading recipe = answer(Minerals.STUDY + WOLLASTONITE.formatted(price));
    assertThat(recipe.figure("deviation")).isLessThan(1e-9);
    assertThat(recipe.texts("recipe", "material").contains("Wollastonite")).isEqualTo(isUsed);
  }

  @Test
  void aMaterialWithNoOxidesIsUsedOnlyAtItsLeastShare() throws BadInputException {
    assertThat(
            answer(Minerals.STUDY + "[materials]\nGum,0,,,,,,,2\n")
                .cell("recipe", "Gum", "percent"))
        .isEqualTo(2);
  }

  @Test
  void anAdditionIsWeighedAndCostedButOutsideTheFormula() throws BadInputException {
    Reading plain = answer(Minerals.STUDY);
    Reading coloured =
        answer(Minerals.STUDY + "[materials]\nStain,50,,100,,,,,,,,2\n", "batch_kg=10");
    assertThat(coloured.figure("deviation")).isLessThan(1e-9);
    assertThat(coloured.figure("cost")).isCloseTo(plain.figure("cost") + 1, within(1e-9));
    assertThat(coloured.cell("recipe", "Stain", "kg")).isEqualTo(0.2);
  }

  @Test
  void knaoTakesEitherAlkaliAndWeightZeroFreesAnOxide() throws BadInputException {
    String soda = Minerals.STUDY.replace(Minerals.FELDSPAR, "Albite,3,68.74,19.44,,11.82");
    assertThat(answer(soda).figure("deviation")).isCloseTo(0.52, within(1e-9));
    assertThat(answer(soda.replace("K2O,0.26", "KNaO,0.26")).figure("deviation")).isLessThan(1e-9);
    assertThat(answer(soda + "Na2O,,,,0\n").figure("deviation")).isCloseTo(0.26, within(1e-9));
  }

  @Test
  void theCatalogueGivesTheChosenGlazeAndAsksWhenNoneIs() throws BadInputException {
    Path catalogue = Studies.projectFile("examples/glaze-catalogue");
    assertThat(
            new Reading(Studies.answer(catalogue, "glaze=magnesia matt"))
                .cell("formula", "SiO2", "target"))
        .isEqualTo(2.6);
    assertThat(Studies.problems(catalogue, "glaze="))
        .singleElement()
        .asString()
        .contains("Clear and Magnesia matt, and none is chosen");
  }

  @Test
  void expansionMatchesGlazysFigureForLeachsGlaze() throws BadInputException {
    String target = "[target]\noxide,target\nSiO2,67.390\nAl2O3,12.612\nK2O,7.524\nCaO,12.474\n";
    assertThat(
            answer(Minerals.STUDY.replace(Minerals.TARGET, target), "target_basis=weight_percent")
                .figure("expansion"))
        .isCloseTo(7.49, within(0.005));
  }

  @Test
  void aStudyGivesItsOwnFactorsGroupsAndOxides() throws BadInputException {
    String oxides =
        "[oxides]\noxide,molar_mass,group,surface_tension\nSiO2,,,3.4\nFe2O3,,flux\nStainX,200\n";
    Reading recipe =
        answer(
            Minerals.SETTINGS
                + oxides
                + "[materials]\nmaterial,SiO2,Fe2O3,StainX\nSlag,40,40,20\n[target]\noxide,target\nFe2O3,1\nSiO2,2\n");
    assertThat(recipe.figure("surface_tension")).isCloseTo(3.4 * 40, within(1e-9));
    assertThat(recipe.cell("formula", "StainX", "achieved"))
        .isCloseTo(0.1 / (40 / 159.69), within(1e-4));
    assertThat(recipe.figure("melt_factor")).isNaN();
  }

  @Test
  void everyBuiltInOxideHasAMolarMass() throws BadInputException {
    List<String> oxides =
        new Catalog()
            .schema("glaze")
            .table("materials")
            .orElseThrow()
            .family()
            .orElseThrow()
            .builtInNames();
    Reading recipe =
        answer(
            Minerals.SETTINGS
                + Minerals.TARGET
                + "[materials]\nmaterial,"
                + String.join(",", oxides)
                + "\nEverything"
                + ",1".repeat(oxides.size())
                + "\n");
    assertThat(recipe.numbers("formula", "achieved"))
        .hasSameSizeAs(oxides)
        .allMatch(amount -> amount > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SiO2:Al2O3,,7 | sio2_al2o3 | 7",
        "R2O:RO,0.5, | r2o_ro | 0.5",
        "expansion,,7 | expansion | 7"
      })
  void aLimitHoldsWhereItBinds(String row, String figure, double value) throws BadInputException {
    assertThat(answer(Minerals.STUDY + LIMITS + row + "\n").figure(figure))
        .isCloseTo(value, within(1e-7));
  }

  @Test
  void theCheapestRecipeSitsOnTheHardLimits() throws BadInputException {
    Reading recipe =
        answer(
            Minerals.STUDY.replace("K2O,0.26", "K2O,0.26,0.2").replace("SiO2,3.5", "SiO2,3.5,,4")
                + LIMITS
                + "clay,15\n",
            "objective=cost");
    assertThat(recipe.cell("formula", "K2O", "achieved")).isCloseTo(0.2, within(1e-9));
    assertThat(recipe.cell("recipe", "Kaolin", "percent")).isCloseTo(15, within(1e-9));
  }

  @Test
  void aConflictNamesOnlyTheLimitsThatTakePart() throws BadInputException {
    Result result =
        Studies.answer(
            Studies.write(
                scratch,
                Minerals.STUDY.replace("K2O,0.26", "K2O,0.26,0.2")
                    + LIMITS
                    + "clay,10\nexpansion,,20\n"),
            "max_materials=1",
            "max_cost=9");
    assertThat(new Reading(result).messages())
        .contains("max_materials (1)", "raise max_materials to 2")
        .doesNotContain("max_cost", "expansion");
  }

  @ParameterizedTest
  @CsvSource({
    "max_cost=1.5, max_cost",
    "max_materials=3, max_materials",
    "min_used_percent=11, min_used_percent"
  })
  void aSettingsRuleIsNamedWhenBroken(String setting, String rule) throws BadInputException {
    assertThat(score(Minerals.STUDY, "10", setting).brokenRules()).containsExactly(rule);
  }

  @Test
  void theRulesOfRowsAreNamedWhenBroken() throws BadInputException {
    String study =
        Minerals.STUDY
            .replace("clay", "clay,,5")
            .replace("16.92", "16.92,,,,,,no")
            .replace("Silica,1,100", "Silica,1,100,,,,,,40")
            .replace("CaO,0.74", "CaO,0.74,,0.5");
    assertThat(score(study + LIMITS + "clay,30\n", "12", "name=x").brokenRules())
        .containsExactlyInAnyOrder(
            "total", "target.max", "limits.min", "min_percent", "max_percent", "selected");
  }

  @Test
  void aRecipeThatAddsUpTo120IsScoredAsItsShares() throws BadInputException {
    Reading scored = score(Minerals.STUDY, "30", "name=x");
    assertThat(scored.figure("loi_percent"))
        .isCloseTo((20 * 43.97 + 30 * 13.96) / 120, within(1e-9));
    assertThat(scored.figure("cost")).isCloseTo((40 * 3 + 30 + 20 + 30 * 2) / 120.0, within(1e-9));
  }

  @Test
  void badInputIsReportedAllAtOnce() {
    String study =
        Minerals.STUDY
                .replace("Whiting,1", "Whiting,")
                .replace("SiO2,3.5", "Si02,3.5")
                .replace("Al2O3,0.4", "Al2O3,0.4,0.5,0.3")
            + LIMITS
            + "clays,1\nmelt_factor,1\n";
    assertThat(String.join("\n", Studies.problems(Studies.write(scratch, study), "max_cost=2")))
        .contains(
            "materials.csv, row 4, column price: Whiting has no price",
            "Did you mean SiO2?",
            "target.csv, row 4, column min",
            "Did you mean clay?",
            "factor for melt_factor")
        .hasLineCount(5);
  }

  private Reading score(String study, String kaolin, String setting) throws BadInputException {
    Path recipe =
        Studies.write(
            scratch,
            "[recipe]\nmaterial,percent\nFeldspar,40\nSilica,30\nWhiting,20\nKaolin,"
                + kaolin
                + "\n");
    return new Reading(
        Studies.score(Studies.validate(Studies.write(scratch, study), setting), recipe).report());
  }

  private Reading answer(String tables, String... settings) throws BadInputException {
    Result result = Studies.answer(Studies.write(scratch, tables), settings);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return new Reading(result);
  }
}

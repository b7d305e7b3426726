package org.millwright.glaze.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.Result;
import org.millwright.optimise.Score;
import org.millwright.optimise.Status;
import org.millwright.report.write.JsonReport;
import org.millwright.testkit.Reading;
import org.millwright.testkit.Studies;

/** Leach's 4-3-2-1 glaze, from ideal minerals. */
class StudioTest {
  private static final String SETTINGS = "[study]\nsetting,value\nkind,glaze\n";
  private static final String LEACH =
      SETTINGS
          + """
      [materials]
      material,mineral,current_percent,selected,price
      Feldspar,K2O·Al2O3·6SiO2,40,,3
      Silica,SiO2,30,,2
      Whiting,CaCO3,20,,1
      Kaolin,Al2O3·2SiO2·2H2O,10,,2
      """;

  @TempDir Path scratch;

  @Test
  void aRecipeAloneIsItsOwnTarget() throws BadInputException {
    Reading result = solve(LEACH);
    assertClose(
        Stream.of("K2O", "CaO", "Al2O3", "SiO2")
            .map(oxide -> result.cell("formula", oxide, "achieved"))
            .toList(),
        0.0005,
        0.2645,
        0.7355,
        0.4071,
        3.710);
    assertThat(JsonReport.write(result.report()))
        .contains("\"stull_region\": \"bright\"", "\"stull_crazed\": false");
  }

  @Test
  void deselectingAMaterialSubstitutesIt() throws BadInputException {
    Reading result = solve(LEACH.replace("20,,1", "20,no,1") + "Wollastonite,CaSiO3,,,2\n");
    assertClose(
        Stream.of("Feldspar", "Silica", "Wollastonite", "Kaolin")
            .map(material -> result.cell("recipe", material, "percent"))
            .toList(),
        0.01,
        43.86,
        19.73,
        25.45,
        10.96);
    assertThat(result.figure("deviation")).isCloseTo(0, within(1e-9));
  }

  @Test
  void aCheaperRecipeOfTheSameFormulaDoesNotDisplaceTodays() throws BadInputException {
    assertClose(
        solve(LEACH + "Wollastonite,wollastonite,,,0.01\n")
            .numbers("recipe", "percent")
            .subList(0, 4),
        1e-6,
        40,
        30,
        20,
        10);
  }

  @Test
  void aLimitFormulaIsCheckedAndCanBeEnforced() throws BadInputException {
    Reading checked = solve(LEACH, "limit_set=hr_cone10");
    assertThat(checked.texts("limit_check", "within"))
        .containsExactly("yes", "no", "yes", "yes", "yes", "yes", "yes");
    assertThat(checked.messages()).contains("CaO is outside", "no test of food safety");
    Reading enforced = solve(LEACH, "limit_set=hr_cone10", "enforce_limits=yes");
    assertClose(enforced.numbers("recipe", "percent"), 0.01, 45.55, 27.79, 19.11, 7.54);
    assertThat(enforced.figure("deviation")).isCloseTo(0.0710, within(5e-5));
    assertThat(enforced.texts("limit_check", "within")).containsOnly("yes");
  }

  @Test
  void aLineBlendCrossesStullsRegions() throws BadInputException {
    Reading result =
        solve(
            LEACH
                + "[blend]\ncorner,material,percent\nA,Feldspar,4\nA,Silica,3\nA,Whiting,2\nA,Kaolin,1\nB,Feldspar,40\nB,Whiting,20\nB,Kaolin,40\n",
            "blend_steps=3");
    List<String> oxides = result.texts("blend_formulas", "oxide");
    assertClose(
        IntStream.range(0, oxides.size())
            .filter(row -> oxides.get(row).equals("Al2O3"))
            .mapToObj(result.numbers("blend_formulas", "achieved")::get)
            .toList(),
        0.0005,
        0.407,
        0.550,
        0.692,
        0.835);
    assertThat(result.texts("blend_tiles", "stull_region"))
        .containsExactly("bright", "bright", "semi_matte", "matte");
  }

  /** Each corner is one material, so a tile's recipe is its corners' shares. */
  @ParameterizedTest
  @CsvSource({
    "3,6,5,Silica 50;Whiting 50",
    "4,9,5,Feldspar 25;Silica 25;Whiting 25;Kaolin 25",
    "4,9,7,Whiting 100"
  })
  void tilesCountAcrossFirst(int corners, int tiles, int tile, String recipe)
      throws BadInputException {
    Reading result =
        solve(
            LEACH
                + "[blend]\ncorner,material,percent\n"
                + Stream.of("Feldspar", "Silica", "Whiting", "Kaolin")
                    .limit(corners)
                    .map(name -> name + "," + name + ",1\n")
                    .collect(Collectors.joining()),
            "blend_steps=2");
    List<Double> numbers = result.numbers("blend_recipes", "tile");
    assertThat(numbers).endsWith((double) tiles);
    assertThat(
            IntStream.range(0, numbers.size())
                .filter(row -> numbers.get(row).intValue() == tile)
                .mapToObj(
                    row ->
                        result.texts("blend_recipes", "material").get(row)
                            + " "
                            + result.texts("blend_recipes", "percent").get(row)))
        .containsExactly(recipe.split(";"));
  }

  @Test
  void theBatchSheetAddsUpAndGivesTheWater() throws BadInputException {
    Reading result = solve(LEACH, "batch_kg=14", "slop_density=1.5");
    assertThat(result.figure("water_kg")).isCloseTo(11.2, within(1e-9));
    assertClose(result.numbers("recipe", "running_kg"), 1e-6, 5.6, 9.8, 12.6, 14);
    assertThat(result.texts("batch_sheet", "material")).endsWith("Water");
  }

  @Test
  void aRecipeInPartsIsScaled() throws BadInputException, IOException {
    Path own =
        Files.writeString(
            scratch.resolve("own.csv"),
            "material,parts\nFeldspar,4\nSilica,3\nWhiting,2\nKaolin,1\n");
    Score score = Studies.score(Studies.validate(Studies.write(scratch, LEACH)), own);
    assertThat(score.isAccepted()).isTrue();
    assertThat(new Reading(score.report()).figure("deviation")).isCloseTo(0, within(1e-12));
  }

  @Test
  void aTargetOfLimitsAloneEndsInTheirMiddle() throws BadInputException {
    Reading result =
        solve(
            LEACH.replaceAll(",\\d+,,\\d\n", ",,,\n")
                + "[target]\noxide,min,max\nK2O,0.2,0.4\nCaO,0.6,0.8\nAl2O3,0.3,0.5\nSiO2,3,5\n");
    assertClose(
        Stream.of("K2O", "Al2O3", "SiO2")
            .map(oxide -> result.cell("formula", oxide, "achieved"))
            .toList(),
        0.01,
        0.3,
        0.4,
        4);
  }

  @Test
  void aSubtotalInBracketsIsNoTarget() throws BadInputException {
    String target =
        LEACH + "[target]\noxide,target\nK2O,0.2\nNa2O,0.1\nCaO,0.7\nAl2O3,0.4\nSiO2,3.5\n";
    assertThat(solve(target + "(KNaO),0.3\n").figure("deviation"))
        .isEqualTo(solve(target).figure("deviation"));
    assertThat(Studies.problems(Studies.write(scratch, target + "(KNaO),0.5\n")))
        .singleElement()
        .asString()
        .contains("add up to 0.3");
  }

  /** The figures are the textbook analyses of these minerals. */
  @ParameterizedTest
  @CsvSource({
    "CaMg(CO3)2,47.73",
    "Dolomite,47.73",
    "Na2B4O7.10H2O,47.24",
    "3MgO·4SiO₂·H₂O,4.75",
    "CaSO4*0.5H2O,61.36",
    "K0.5Na0.5AlSi3O8,0"
  })
  void aMineralLosesWhatItsFormulaSays(String mineral, double loss) throws BadInputException {
    assertThat(
            solve(
                    SETTINGS
                        + "[materials]\nmaterial,mineral,current_percent\nOnly,"
                        + mineral
                        + ",100\n")
                .figure("loi_percent"))
        .isCloseTo(loss, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Odd,caco3|'caco3' is neither a formula nor a known mineral",
        "Odd,Ca(CO3|is neither a formula",
        "Odd,dolomit|Did you mean dolomite?",
        "Odd,HgO|No oxide of Hg is known",
        "[blend];corner,material,percent;A,Silica,1;B,Kaolim,1|Did you mean Kaolin?",
        "[blend];corner,material,percent;A,Silica,1|The blend has 1 corner",
        "[study];slop_density,2.6|a slop is lighter than its solids",
        "[study];enforce_limits,yes|There is no limit_set"
      })
  void aSlipIsNamed(String added, String fault) {
    assertThat(Studies.problems(Studies.write(scratch, LEACH + added.replace(';', '\n') + "\n")))
        .singleElement()
        .asString()
        .startsWith("error")
        .contains(fault);
  }

  @Test
  void aMineralBesideAnAnalysisIsRefused() {
    assertThat(
            Studies.problems(
                Studies.write(
                    scratch,
                    SETTINGS
                        + "[materials]\nmaterial,mineral,CaO,current_percent\nWhiting,CaCO3,56,100\n")))
        .singleElement()
        .asString()
        .contains("both a mineral and an analysis");
  }

  private Reading solve(String tables, String... settings) throws BadInputException {
    Result result = Studies.answer(Studies.write(scratch, tables), settings);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return new Reading(result);
  }

  private static void assertClose(List<Double> found, double tolerance, double... expected) {
    assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(tolerance));
  }
}

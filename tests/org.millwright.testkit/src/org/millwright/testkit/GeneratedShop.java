package org.millwright.testkit;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded melt shop. From 20 heats it has 6 EAFs, 4 LFs and 5 casters, and a day for each 75
 * heats; a smaller one has two of each, and half a day.
 */
final class GeneratedShop {
  private static final List<String> CASTERS =
      List.of("Slab1", "Billet1", "Slab2", "Billet2", "Bloom1");
  private static final List<String> SIZES =
      List.of("1500x200", "130x130", "1250x200", "150x150", "200x200");
  private static final int[] CAST_MINUTES = {63, 73, 66, 74, 82};
  private static final List<String> GRADES = List.of("S235", "S355", "B500", "C45", "DD11");
  private static final int DAY = 1440;

  private final StringBuilder text = new StringBuilder();
  private final Random random;
  private final int heats;
  private final boolean isSmall;
  private final int eafs;
  private final int lfs;
  private final int casters;
  private final int days;

  GeneratedShop(int heats, long seed) {
    this.heats = heats;
    random = new Random(seed);
    isSmall = heats < 20;
    eafs = isSmall ? 2 : 6;
    lfs = isSmall ? 2 : 4;
    casters = isSmall ? 2 : 5;
    days = (heats + 74) / 75;
  }

  String tables() {
    text.append(
        """
        [study]
        setting,value
        kind,casting
        eaf_minutes,92
        eaf_setup_minutes,12
        lf_minutes,40
        lf_setup_minutes,5
        cast_setup_minutes,60
        tundish_life,8
        max_before_lf_minutes,60
        max_in_lf_minutes,80
        max_before_caster_minutes,20
        max_in_ladle_minutes,130
        break_cost,500
        furnace_wait_cost,2
        ladle_cost,1
        heat_profit,1000
        """);
    line("horizon_minutes," + (isSmall ? DAY / 2 : days * DAY));
    machines();
    transfers();
    heats();
    maintenance();
    return text.toString();
  }

  private void machines() {
    line("[machines]\nmachine,stage,available_from");
    IntStream.rangeClosed(1, eafs)
        .forEach(eaf -> line("EAF" + eaf + ",EAF," + 5 * random.nextInt(11)));
    IntStream.rangeClosed(1, lfs).forEach(lf -> line("LF" + lf + ",LF,0"));
    CASTERS.subList(0, casters).forEach(caster -> line(caster + ",CCM,0"));
  }

  /** The machines of each stage stand in a row along the same bay. */
  private void transfers() {
    line("[transfers]\nfrom,to,minutes");
    for (int lf = 0; lf < lfs; lf++) {
      double along = lf / (lfs - 1.0);
      for (int eaf = 0; eaf < eafs; eaf++) {
        line(
            "EAF"
                + (eaf + 1)
                + ",LF"
                + (lf + 1)
                + ","
                + (5 + Math.round(4 * (lfs - 1) * Math.abs(eaf / (eafs - 1.0) - along))));
      }
      for (int caster = 0; caster < casters; caster++) {
        line(
            "LF"
                + (lf + 1)
                + ","
                + CASTERS.get(caster)
                + ","
                + (6 + Math.round(4 * (lfs - 1) * Math.abs(caster / (casters - 1.0) - along))));
      }
    }
  }

  private void heats() {
    line("[heats]\nheat,caster,grade,size,cast_minutes,max_cast_minutes");
    int number = 0;
    for (int caster = 0; caster < casters; caster++) {
      int grade = random.nextInt(GRADES.size());
      for (int left = (heats + casters - 1 - caster) / casters; left > 0; ) {
        grade = (grade + 1 + random.nextInt(GRADES.size() - 1)) % GRADES.size();
        int minutes = CAST_MINUTES[caster] + random.nextInt(11);
        for (int run = Math.min(left, 4 + random.nextInt(9)); run > 0; run--) {
          left--;
          number++;
          line(
              String.join(
                  ",",
                  (number < 10 ? "H0" : "H") + number,
                  CASTERS.get(caster),
                  GRADES.get(grade),
                  SIZES.get(caster),
                  minutes + "," + minutes * 11 / 10));
        }
      }
    }
  }

  private void maintenance() {
    line("[maintenance]\nmachine,start,end");
    for (int day = 0; day < days; day++) {
      int eaf = random.nextInt(eafs);
      stop("EAF" + (eaf + 1), day, isSmall ? 60 : 90 + 10 * random.nextInt(14));
      if (!isSmall) {
        stop(
            "EAF" + ((eaf + 1 + random.nextInt(eafs - 1)) % eafs + 1),
            day,
            90 + 10 * random.nextInt(14));
        stop("LF" + (1 + random.nextInt(lfs)), day, 120);
        stop(CASTERS.get(random.nextInt(casters)), day, 100);
      }
    }
  }

  private void stop(String machine, int day, int minutes) {
    int start = day * DAY + 250 + 10 * random.nextInt(isSmall ? 20 : 85);
    line(machine + "," + start + "," + (start + minutes));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}

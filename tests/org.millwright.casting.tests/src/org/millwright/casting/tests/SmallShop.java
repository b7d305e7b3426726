package org.millwright.casting.tests;

import java.nio.file.Path;
import org.millwright.testkit.Studies;

/** A shop that is small enough to schedule by hand. */
final class SmallShop {
  static final String TABLES =
      """
      [study]
      setting,value
      kind,casting
      horizon_minutes,250
      eaf_minutes,50
      eaf_setup_minutes,10
      lf_minutes,30
      lf_min_minutes,25
      lf_setup_minutes,5
      cast_setup_minutes,20
      tundish_life,2
      max_before_lf_minutes,30
      max_in_lf_minutes,45
      max_before_caster_minutes,15
      max_in_ladle_minutes,70
      break_cost,100
      furnace_wait_cost,2
      ladle_cost,1
      rush_cost,3
      heat_profit,1000
      [machines]
      machine,stage,available_from
      E1,EAF,0
      E2,EAF,10
      L1,LF,
      L2,LF,
      C1,CCM,
      [transfers]
      from,to,minutes
      E1,L1,5
      E2,L1,5
      E2,L2,8
      L1,C1,5
      L2,C1,10
      [heats]
      heat,caster,grade,size,cast_minutes,max_cast_minutes
      A,C1,mild,slab,60,66
      B,C1,mild,slab,60,
      C,C1,mild,slab,60,
      [maintenance]
      machine,start,end
      [grades]
      grade,max_before_caster_minutes,max_in_ladle_minutes
      [pins]
      heat,eaf,eaf_start,eaf_end,lf,lf_start,lf_end,cast_start,cast_end
      """;

  private SmallShop() {}

  /**
   * Writes the shop with more rows, which a test's one line gives as {@code [pins] A,E1 / B,E2}.
   */
  static Path with(Path scratch, String rows) {
    return Studies.write(scratch, TABLES + lines(rows));
  }

  static String lines(String rows) {
    return rows.isEmpty()
        ? ""
        : rows.replaceAll(" ?(\\[\\w+]) ", "\n$1\n").replace(" / ", "\n").strip() + "\n";
  }
}

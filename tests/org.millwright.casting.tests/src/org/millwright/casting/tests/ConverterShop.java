package org.millwright.casting.tests;

import java.nio.file.Path;
import org.millwright.testkit.Studies;

/** A shop with routes, small enough to work out by hand. */
final class ConverterShop {
  private static final String TABLES =
      """
      [study]
      setting,value
      kind,casting
      cast_setup_minutes,20
      break_cost,100
      rush_cost,3
      furnace_wait_cost,2
      wait_cost,0.5
      earliness_cost,1
      tardiness_cost,4
      [machines]
      machine,stage,setup_minutes
      B1,BOF,5
      B2,BOF,
      R1,RH,
      C1,CCM,
      C2,CCM,50
      [transfers]
      from,to,minutes
      B1,R1,5
      B2,R1,8
      B1,C1,10
      B1,C2,10
      R1,C1,5
      R1,C2,5
      [routes]
      route,stage,minutes,min_minutes,max_minutes,max_before_minutes
      IF,BOF,40
      IF,RH,30,25,35,20
      IF,CCM
      direct,BOF,40
      direct,CCM,,,,30
      [heats]
      heat,sequence,grade,size,route,due,caster,cast_minutes
      A,Q,IF,slab,,130
      B,Q,ULC,slab,IF,170
      C,R,mild,slab,direct
      [grades]
      grade,family,max_in_ladle_minutes
      IF,soft
      ULC,soft
      [times]
      machine,heat,grade,size,minutes,min_minutes,max_minutes
      C1,,,slab,50
      C2,,,,60
      B2,,,,45
      [step_pins]
      heat,step,machine,start,end
      [pins]
      heat,eaf_start
      [maintenance]
      machine,start,end
      """;

  private ConverterShop() {}

  /** Writes it with more rows, given as for {@link SmallShop#with}. */
  static Path with(Path scratch, String rows) {
    return Studies.write(scratch, TABLES + SmallShop.lines(rows));
  }
}

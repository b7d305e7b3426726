package org.millwright.casting;

/**
 * The weights of the objective.
 *
 * @param castBreak for each break between a caster's casts
 * @param furnaceWait for each minute in the first step beyond its usual time
 * @param ladle for each minute from the end of melting to casting
 * @param rush for each minute by which a step is rushed
 * @param heatProfit what a heat earns if it starts casting by the horizon
 * @param transferWait for each minute between two steps beyond the transfer
 * @param earliness for each minute by which casting ends before it is due
 * @param tardiness for each minute by which it ends after
 */
public record Costs(
    double castBreak,
    double furnaceWait,
    double ladle,
    double rush,
    double heatProfit,
    double transferWait,
    double earliness,
    double tardiness) {
  /** Creates weights in which neither waiting between steps nor due times count. */
  public Costs(double castBreak, double furnaceWait, double ladle, double rush, double heatProfit) {
    this(castBreak, furnaceWait, ladle, rush, heatProfit, 0, 0, 0);
  }
}

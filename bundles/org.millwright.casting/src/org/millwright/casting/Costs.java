package org.millwright.casting;

/**
 * The weights of the objective.
 *
 * @param castBreak for each break between a caster's casts
 * @param furnaceWait for each minute in an EAF beyond melting
 * @param ladle for each minute from the end of melting to casting
 * @param rush for each minute by which a treatment is rushed
 * @param heatProfit what a heat earns if it starts casting by the horizon
 */
public record Costs(
    double castBreak, double furnaceWait, double ladle, double rush, double heatProfit) {}

package org.millwright.glaze.internal.chemistry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out molar masses from formulas, with IUPAC's standard atomic weights of 2007. */
public final class MolarMass {
  private static final Pattern ATOMS = Pattern.compile("\\G([A-Z][a-z]?)(\\d{0,3})");
  private static final Map<String, Double> ATOMIC_WEIGHTS =
      parse(
          """
          H 1.00794 Li 6.941 Be 9.012182 B 10.811 C 12.0107 N 14.0067 O 15.9994 F 18.9984032
          Na 22.98976928 Mg 24.3050 Al 26.9815386 Si 28.0855 P 30.973762 S 32.065 Cl 35.453
          K 39.0983 Ca 40.078 Sc 44.955912 Ti 47.867 V 50.9415 Cr 51.9961 Mn 54.938045 Fe 55.845
          Co 58.933195 Ni 58.6934 Cu 63.546 Zn 65.38 Ga 69.723 Ge 72.64 As 74.92160 Se 78.96
          Br 79.904 Rb 85.4678 Sr 87.62 Y 88.90585 Zr 91.224 Nb 92.90638 Mo 95.96 Ru 101.07
          Rh 102.90550 Pd 106.42 Ag 107.8682 Cd 112.411 In 114.818 Sn 118.710 Sb 121.760
          Te 127.60 I 126.90447 Cs 132.9054519 Ba 137.327 La 138.90547 Ce 140.116 Pr 140.90765
          Nd 144.242 Sm 150.36 Eu 151.964 Gd 157.25 Tb 158.92535 Dy 162.500 Ho 164.93032
          Er 167.259 Tm 168.93421 Yb 173.054 Lu 174.9668 Hf 178.49 Ta 180.94788 W 183.84
          Re 186.207 Os 190.23 Ir 192.217 Pt 195.084 Au 196.966569 Hg 200.59 Tl 204.3833 Pb 207.2
          Bi 208.98040 Th 232.03806 U 238.02891
          """);

  private MolarMass() {}

  /** Returns the molar mass of a formula such as {@code Al2O3}, if it is one. */
  public static OptionalDouble of(String formula) {
    double mass =
        atoms(formula).entrySet().stream()
            .mapToDouble(atom -> ATOMIC_WEIGHTS.get(atom.getKey()) * atom.getValue())
            .sum();
    return mass > 0 ? OptionalDouble.of(mass) : OptionalDouble.empty();
  }

  /** Counts the atoms of each element of a formula. Other text has none. */
  public static Map<String, Integer> atoms(String formula) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Matcher atoms = ATOMS.matcher(formula);
    int end = 0;
    while (atoms.find() && ATOMIC_WEIGHTS.containsKey(atoms.group(1))) {
      counts.merge(
          atoms.group(1),
          atoms.group(2).isEmpty() ? 1 : Integer.parseInt(atoms.group(2)),
          Integer::sum);
      end = atoms.end();
    }
    if (end < formula.length()) {
      counts.clear();
    }
    return counts;
  }

  /** Reads a list of names, each followed by its number. */
  static Map<String, Double> parse(String pairs) {
    return Pattern.compile("(\\S+) (\\S+)")
        .matcher(pairs)
        .results()
        .collect(
            Collectors.toUnmodifiableMap(
                pair -> pair.group(1), pair -> Double.valueOf(pair.group(2))));
  }
}

package ecall.simulator.network;

import java.util.Set;

/** What outlasts a restart of the module: where it is, and what is in its slot. */
public record Surroundings(Country country, boolean coverage, Sim sim) {
  /** At home, in coverage, with a USIM. */
  public static final Surroundings USUAL = new Surroundings(Country.HOME, true, Sim.USIM);

  // TS 22.101 10.1.1.
  private static final Set<String> WITHOUT_SIM =
      Set.of("000", "08", "110", "112", "118", "119", "911", "999");
  private static final Set<String> WITH_SIM = Set.of("110", "112", "911");

  /** Whether the module sets a call to this number up as an emergency call. */
  public boolean isEmergencyNumber(String number) {
    return (sim == Sim.ABSENT ? WITHOUT_SIM : WITH_SIM).contains(number) || country.lists(number);
  }

  public Surroundings with(Country other) {
    return new Surroundings(other, coverage, sim);
  }

  public Surroundings with(Sim other) {
    return new Surroundings(country, coverage, other);
  }

  public Surroundings withCoverage(boolean other) {
    return new Surroundings(country, other, sim);
  }
}

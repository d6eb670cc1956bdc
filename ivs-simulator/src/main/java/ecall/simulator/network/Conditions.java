package ecall.simulator.network;

import java.util.Set;

/** What outlasts a restart of the module: where it is, and what is in its slot. */
public record Conditions(Country country, boolean coverage, Sim sim) {
  /** At home, in coverage, with a USIM. */
  public static final Conditions USUAL = new Conditions(Country.HOME, true, Sim.USIM);

  // TS 22.101 10.1.1.
  private static final Set<String> WITHOUT_SIM =
      Set.of("000", "08", "110", "112", "118", "119", "911", "999");
  private static final Set<String> WITH_SIM = Set.of("110", "112", "911");

  /** Whether the module sets a call to this number up as an emergency call. */
  public boolean isEmergencyNumber(String number) {
    return (sim == Sim.ABSENT ? WITHOUT_SIM : WITH_SIM).contains(number) || country.lists(number);
  }

  public Conditions with(Country other) {
    return new Conditions(other, coverage, sim);
  }

  public Conditions with(Sim other) {
    return new Conditions(country, coverage, other);
  }

  public Conditions withCoverage(boolean other) {
    return new Conditions(country, other, sim);
  }
}

package ecall.ivs.simulation;

/** How often each rule had something to judge, so that a run which proves nothing shows. */
final class Tally {
  long episodes;
  long incidents;
  long calls;
  long msds;
  long crashesReported;
  long crashesWaived;
  long updates;
  long clearDowns;
  long erasures;

  @Override
  public String toString() {
    return (incidents + " incidents in " + episodes + " episodes: " + calls + " calls, ")
        + (msds + " MSDs, " + crashesReported + " live crashes reported and " + crashesWaived)
        + (" waived, " + updates + " updates, " + clearDowns + " clear-downs and " + erasures)
        + " erasures checked";
  }
}

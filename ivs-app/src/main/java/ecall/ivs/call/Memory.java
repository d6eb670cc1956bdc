package ecall.ivs.call;

import ecall.ivs.incident.Incidents;

/**
 * What the controller needs to know again after a restart.
 *
 * @param msdHeldFor the incident whose MSD the module may still hold; see {@link HeldMsd}
 */
public record Memory(
    Incidents.Stored incidents, OnLine onLine, long msdHeldFor, IncidentRecord incidentRecord) {
  public static final Memory EMPTY =
      new Memory(Incidents.Stored.NONE, OnLine.NOTHING, 0, IncidentRecord.EMPTY);

  /** Which of the current incident's calls was on the line, connected or not. */
  public enum OnLine {
    NOTHING,
    SERVICE_CALL,
    CALL,
    /** The module had not told yet how the transfer of its MSD went. */
    CALL_AWAITING_TRANSFER
  }
}

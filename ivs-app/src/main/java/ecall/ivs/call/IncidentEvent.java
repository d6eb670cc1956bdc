package ecall.ivs.call;

/**
 * A step, with the incident that it belongs to.
 *
 * @param incidentId random, and the same across restarts
 * @param utcMs when the step happened, in milliseconds since 1970
 * @param keepMs how much longer the incident's data may be kept
 * @param callerId {@code service.caller_id}, or empty
 */
public record IncidentEvent(long incidentId, long utcMs, long keepMs, Step step, String callerId) {
  public IncidentEvent(long incidentId, long utcMs, long keepMs, Step step) {
    this(incidentId, utcMs, keepMs, step, "");
  }
}

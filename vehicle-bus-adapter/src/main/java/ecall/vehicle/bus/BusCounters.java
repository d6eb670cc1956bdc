package ecall.vehicle.bus;

/**
 * Totals since the start.
 *
 * @param frames data frames received; SocketCAN passes on only those that are configured
 * @param errors garbled lines, and errors that the adapter or interface reported
 * @param e2eFailures frames dropped by their E2E check
 */
public record BusCounters(long frames, long errors, long e2eFailures) {}

package ecall.ivs.line;

/** How an in-band transfer of the MSD went. */
public enum Transfer {
  /** The PSAP's modem has the MSD. */
  RECEIVED,
  /** The PSAP's application has acknowledged it. */
  ACCEPTED,
  TIMED_OUT,
  SYNC_LOST
}

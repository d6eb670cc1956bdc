package ecall.vehicle.gnss;

/** Hears of the receiver's health, on the thread that reads it. Having no fix is no fault. */
public interface GnssListener {
  /** A part that can fail. */
  enum Part {
    /** The receiver is missing, is silent, or sends no sentence that could hold a position. */
    RECEIVER,
    /** The receiver reports an open or shorted antenna. */
    ANTENNA
  }

  /** A part has failed, or now fails for another cause. The cause is for people. */
  void fault(Part part, String cause);

  /** A part that had failed works again. */
  void healed(Part part);
}

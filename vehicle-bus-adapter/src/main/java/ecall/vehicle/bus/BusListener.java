package ecall.vehicle.bus;

/**
 * Hears what the vehicle reports. Calls come on the threads that watch the bus and the button, so
 * they must return soon. A crash and the input-device button can be reported at the same time.
 */
public interface BusListener {
  /** A part that can fail. */
  enum Part {
    /** The CAN adapter or interface. */
    BUS,
    /** The messages that the crash rules use. */
    CRASH_SENSOR,
    /** The SOS button, on the bus or wired. */
    SOS_BUTTON
  }

  /** A crash rule holds on a valid frame. Not called again until {@link #crashCleared}. */
  void crashSet();

  /**
   * Valid frames have shown no crash for 2 s; silence shows nothing. Also called once after the
   * start, for a listener that remembers a crash across restarts.
   */
  void crashCleared();

  /**
   * The SOS button went down. A button that is down at the start has not been pressed. One that is
   * down when the bus wakes, and has never been seen up, is reported only at its release, followed
   * at once by {@link #sosHeld}.
   */
  void sosPressed();

  /** The SOS button has stayed down for the hold time. Called once for each press. */
  void sosHeld();

  /** The ignition was seen in another state than before. */
  default void ignitionChanged(Ignition ignition) {}

  /** A part has failed, or now fails for another cause. The cause is for people. */
  void fault(Part part, String cause);

  /** A part that had failed works again. */
  void healed(Part part);
}

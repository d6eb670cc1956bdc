package ecall.ivs.fleet;

/**
 * Chooses how each connection sends the status. A hosted broker may forbid a retained message, a
 * last will or the status topic, and MQTT 3.1.1 lets it say so only by hanging up. None of that may
 * hold up an event.
 */
final class StatusFallback {
  /** How a connection sends the status and the last will. */
  enum Form {
    RETAINED,
    UNRETAINED,
    /** Neither is sent. Such a connection ends as soon as the events are out. */
    NONE
  }

  /** Where a connection stood when it failed. */
  enum Stage {
    LOGIN,
    STATUS_UNACKNOWLEDGED,
    EVENT_UNACKNOWLEDGED,
    IDLE
  }

  // Bad coverage may break a connection at its status too, but hardly this often in a row.
  private static final int TRIES_RETAINED = 3;

  private final boolean retain;
  private int statusHangUps;
  private boolean willIsSuspect;
  private boolean eventFailed;

  StatusFallback(boolean retain) {
    this.retain = retain;
  }

  Form next(boolean eventsWaiting) {
    if (willIsSuspect && eventsWaiting) {
      return Form.NONE;
    }
    boolean tryUnretained = statusHangUps % (TRIES_RETAINED + 1) == TRIES_RETAINED;
    return retain && !tryUnretained ? Form.RETAINED : Form.UNRETAINED;
  }

  /**
   * Whether the status may go while events are held back. It does only where the broker seems to
   * refuse the events, so that the fleet still hears of that fault.
   */
  boolean statusMayGoFirst() {
    return eventFailed;
  }

  void statusAcknowledged() {
    statusHangUps = 0;
  }

  void loggedIn() {
    willIsSuspect = false;
  }

  /** The broker was reached, and then refused or hung up. */
  void rejected(Form form, Stage stage) {
    willIsSuspect = stage == Stage.LOGIN && form != Form.NONE;
    eventFailed = stage == Stage.EVENT_UNACKNOWLEDGED;
    statusHangUps += stage == Stage.STATUS_UNACKNOWLEDGED ? 1 : 0;
  }
}

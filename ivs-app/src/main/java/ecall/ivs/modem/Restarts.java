package ecall.ivs.modem;

/**
 * Reads the evidence of a restart: echo, except on a module that never turns it off, and a setting
 * that is forgotten. A banner is no evidence, since some come long after the start.
 */
final class Restarts {
  private enum Phase {
    TURNING_ECHO_OFF,
    CHECKING_ECHO,
    RUNNING
  }

  private Phase phase = Phase.TURNING_ECHO_OFF;
  private boolean noticed;
  private boolean echoedOnWaking;
  private boolean alwaysEchoes;
  private boolean registrationReported;

  void waking() {
    phase = Phase.TURNING_ECHO_OFF;
    registrationReported = false;
  }

  /**
   * {@code ATE0} has been answered. An echo before the module is ready shows that it ignores that.
   */
  void echoTurnedOff() {
    phase = Phase.CHECKING_ECHO;
    alwaysEchoes = false;
  }

  void echoed() {
    if (phase == Phase.RUNNING) {
      noticed |= !alwaysEchoes;
    } else if (phase == Phase.CHECKING_ECHO) {
      alwaysEchoes = true;
    } else {
      echoedOnWaking = true;
    }
  }

  boolean alwaysEchoes() {
    return alwaysEchoes;
  }

  /** Takes the mode that {@code +CREG?} gives. True if the module has forgotten {@code +CREG=1}. */
  boolean forgotReports(int mode) {
    boolean forgot = registrationReported && mode == 0;
    registrationReported = phase == Phase.RUNNING && mode > 0;
    return forgot;
  }

  void notice() {
    noticed = true;
  }

  boolean noticed() {
    return noticed && phase == Phase.RUNNING;
  }

  /** Ends the waking, and tells whether the module has restarted since it was last ready. */
  boolean take() {
    boolean restarted = noticed || (echoedOnWaking && !alwaysEchoes);
    phase = Phase.RUNNING;
    noticed = false;
    echoedOnWaking = false;
    return restarted;
  }
}

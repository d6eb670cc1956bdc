package ecall.ivs.modem;

/**
 * Reads the evidence of a restart: echo, except on a module that never turns it off, and a setting
 * that is forgotten. A banner is no evidence, since some come long after the start.
 */
final class Restarts {
  private boolean waking = true;
  private boolean noticed;
  private boolean echoedOnWaking;
  private boolean alwaysEchoes;
  private boolean registrationReported;

  void waking() {
    waking = true;
    registrationReported = false;
  }

  /** {@code ATE0} has been answered, and the query of the radio follows. */
  void echoTurnedOff() {
    alwaysEchoes = false;
  }

  void echoed(String command) {
    if (!waking) {
      noticed |= !alwaysEchoes;
    } else if (command.equals(RadioWatch.QUERY)) {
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
    registrationReported = !waking && mode > 0;
    return forgot;
  }

  void notice() {
    noticed = true;
  }

  boolean noticed() {
    return noticed && !waking;
  }

  /** Ends the waking, and tells whether the module has restarted since it was last ready. */
  boolean take() {
    boolean restarted = noticed || (echoedOnWaking && !alwaysEchoes);
    waking = false;
    noticed = false;
    echoedOnWaking = false;
    return restarted;
  }
}

package ecall.ivs.modem;

/** Reads the signs of a restart. Echo is one, except on a module that never turns it off. */
final class Restarts {
  private enum Phase {
    WAKING,
    CHECKING_ECHO,
    RUNNING
  }

  private Phase phase = Phase.WAKING;
  private boolean noticed;
  private boolean echoedOnWaking;
  private boolean alwaysEchoes;

  void waking() {
    phase = Phase.WAKING;
  }

  void echoTurnedOff() {
    phase = Phase.CHECKING_ECHO;
    alwaysEchoes = false;
  }

  void echoed() {
    switch (phase) {
      case WAKING -> echoedOnWaking = true;
      case CHECKING_ECHO -> alwaysEchoes = true;
      case RUNNING -> noticed |= !alwaysEchoes;
    }
  }

  void notice() {
    noticed = true;
  }

  boolean noticed() {
    return noticed;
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

package ecall.benchmark;

/** The limits that a benchmark must keep. All are judged before a miss ends the program. */
final class Musts {
  private boolean missed;

  void atMost(double limit, double measured, String what) {
    if (!(measured <= limit)) {
      Run.print("MISSED: %s is %.2f, and must be at most %s", what, measured, limit);
      missed = true;
    }
  }

  /** Exits with status 1 if any was missed. */
  void exit() {
    System.exit(missed ? 1 : 0);
  }
}

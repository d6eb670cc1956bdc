package ecall.vehicle.dbc;

/** Ends the reading of one statement, which then becomes a {@link Flaw}. */
final class Malformed extends Exception {
  private static final long serialVersionUID = 1L;

  private final String problem;

  Malformed(String problem) {
    super(problem, null, false, false);
    this.problem = problem;
  }

  String problem() {
    return problem;
  }
}

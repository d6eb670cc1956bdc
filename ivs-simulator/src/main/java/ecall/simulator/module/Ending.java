package ecall.simulator.module;

/** Why a call is over, with the cause of TS 24.008 10.5.4.11 that {@code +CEER} then gives. */
public enum Ending {
  CLEARED_DOWN(16, "Normal call clearing", "cleared down"),
  HUNG_UP(16, "Normal call clearing", "ended by the unit"),
  BUSY(17, "User busy", "declined as busy"),
  UNANSWERED(19, "User alerting, no answer", "not answered"),
  NO_SERVICE(38, "Network out of order", "not connected"),
  DROPPED(41, "Temporary failure", "dropped"),
  REJECTED(63, "Service or option not available", "rejected");

  private final int cause;
  private final String causeText;
  private final String phrase;

  Ending(int cause, String causeText, String phrase) {
    this.cause = cause;
    this.causeText = causeText;
    this.phrase = phrase;
  }

  String report() {
    return "\"CC\"," + cause + ",\"" + causeText + "\"";
  }

  public String phrase() {
    return phrase;
  }
}

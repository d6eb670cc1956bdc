package ecall.simulator.network;

/** What a call from the car meets. */
public record FarEnds(EmergencyRoute emergency, CallCentre centre) {
  public static final FarEnds USUAL = new FarEnds(EmergencyRoute.OPEN, CallCentre.ANSWERS);

  /** The way to the PSAP. */
  public enum EmergencyRoute {
    OPEN("The PSAP answers"),
    PSAP_BUSY("The PSAP is busy"),
    /** A plain emergency call still gets through. */
    ECALLS_REJECTED("The network rejects eCalls");

    private final String news;

    EmergencyRoute(String news) {
      this.news = news;
    }

    public String news() {
      return news;
    }
  }

  /** A fleet's own call centre. It takes every call to an ordinary number. */
  public enum CallCentre {
    ANSWERS("The call centre answers"),
    RINGS_OUT("The call centre lets calls ring out"),
    BUSY("The call centre is busy"),
    ANNOUNCEMENT("The call centre plays an announcement, and hangs up");

    private final String news;

    CallCentre(String news) {
      this.news = news;
    }

    public String news() {
      return news;
    }
  }
}

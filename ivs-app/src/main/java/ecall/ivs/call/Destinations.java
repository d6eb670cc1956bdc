package ecall.ivs.call;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one's own that the unit calls.
 *
 * @param testNumber where test calls go; null leaves that to the module and its SIM
 * @param service a private call centre that is tried before 112; null if there is none
 */
public record Destinations(@Nullable String testNumber, @Nullable Service service) {
  public static final Destinations NONE = new Destinations(null, null);

  /**
   * A private service.
   *
   * @param answerWithin how long it may delay the 112 eCall
   * @param callerId the number that the centre sees when this unit calls; empty if not given
   */
  public record Service(String number, Duration answerWithin, String callerId) {}
}

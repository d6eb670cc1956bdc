package ecall.ivs.incident;

import java.time.Duration;

/**
 * The rules of a call that an integrator can set.
 *
 * @param sosCancel how long a second press can cancel a manual eCall; zero dials at once
 * @param retryInterval the pause between attempts, at first
 * @param retryWindow how long that pace lasts, and how long a test call is tried
 * @param slowRetryInterval the pause after that
 * @param redialWindow how long a dropped call is dialled again
 * @param t2 the longest call
 * @param t9 how long after an incident's last call an incoming one is answered
 * @param eraseAfter how long after its trigger an incident is erased
 */
public record CallSettings(
    Mode mode,
    Duration sosCancel,
    Duration retryInterval,
    Duration retryWindow,
    Duration slowRetryInterval,
    Duration redialWindow,
    Duration t2,
    Duration t9,
    Duration eraseAfter) {

  /** Regulation (EU) 2017/79 allows no longer. */
  public static final Duration MAX_ERASE_AFTER = Duration.ofHours(13);

  public static CallSettings defaults(Mode mode) {
    return new CallSettings(
        mode,
        Duration.ZERO,
        Duration.ofSeconds(5),
        Duration.ofMinutes(2),
        Duration.ofMinutes(1),
        Duration.ofMinutes(2),
        Duration.ofHours(1),
        Duration.ofHours(1),
        MAX_ERASE_AFTER);
  }
}

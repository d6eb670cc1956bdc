package ecall.vehicle.bus;

import ecall.vehicle.rule.Reception;
import java.time.Duration;

/**
 * What has been seen of one message that the rules use.
 *
 * @param reception the message, and how it is received
 * @param frames how many frames had its id
 * @param e2eFailures how many of those failed the E2E check
 * @param longestGap the longest time between two of them
 */
public record MessageTraffic(
    Reception reception, long frames, long e2eFailures, Duration longestGap) {}

package ecall.vehicle.bus;

import ecall.vehicle.rule.Rule;
import java.time.Duration;

/**
 * For how long a crash or SOS rule could not have noticed its event. Time with the ignition off is
 * in neither figure.
 *
 * @param rule the rule
 * @param blind the time in which one of its signals was stale, its last frame was too short or had
 *     failed the E2E check, or its button was stuck
 * @param total the time that was looked at
 */
public record Coverage(Rule rule, Duration blind, Duration total) {}

package ecall.ivs.cli.backend;

import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;

/**
 * What a {@link Backend} hears, one call at a time. The broker is told that a message has arrived
 * only after the call for it has returned. Names and payloads are outside text.
 */
public interface BackendListener {
  /** An event that has not been seen before. */
  void event(String unit, Event event);

  default void status(String unit, Status status) {}

  /** These numbers, both included, were skipped before the event that comes next. */
  default void gap(String unit, long stream, long first, long last) {}

  /** A message was skipped. */
  default void unreadable(String topic, String reason) {}

  /** Logged in and subscribed, for the first time or again. */
  default void connected() {}

  /** The connection failed or ended. The backend goes on trying until it is closed. */
  default void disconnected(LinkException cause) {}
}

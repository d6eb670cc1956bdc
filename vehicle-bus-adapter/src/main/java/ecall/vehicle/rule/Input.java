package ecall.vehicle.rule;

import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;

/**
 * A signal, with the message that carries it.
 *
 * @param message the message
 * @param signal one of its signals
 */
public record Input(Message message, Signal signal) {
  /** The name as {@code Message.Signal}. */
  public String name() {
    return message.name() + "." + signal.name();
  }
}

package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import java.util.function.Consumer;

/**
 * Side work on the module's port. It has no thread or clock, its commands go behind those of a
 * call, and an exception in it costs only that feature. Times are monotonic.
 */
public interface Feature {
  /** The way to the module. */
  interface Commands {
    /**
     * Queues a command, written without its {@code AT}. The answer comes exactly once. A command
     * with a time-out of more than 5 s is aborted (V.250 5.6.1) when a call needs the port.
     */
    void send(String command, long timeoutMs, Consumer<Answer> then);
  }

  /** The module has been set up: at start, and after each restart. Keep {@code commands}. */
  void moduleStarted(Commands commands, long nowMs);

  /** A line that answers no command. Every {@code +CEN1} to {@code +CEN4} line comes here. */
  default void unsolicited(ResponseLine line, long nowMs) {}

  /** The SIM's state: after each {@link #moduleStarted}, on a change, and for another card. */
  default void simChanged(SimState sim, long nowMs) {}

  /** The registration or the network has changed. */
  default void networkChanged(Network network, long nowMs) {}

  /** An emergency dial was refused at every step, or ended without having connected. */
  default void emergencyDialFailed(long nowMs) {}

  /** Time has passed. It comes after each answer, and every few seconds, or minute when parked. */
  default void tick(long nowMs) {}
}

package ecall.simulator.module;

import java.util.function.Consumer;

/** The input of a slow module: it runs one command at a time, and the rest wait their turn. */
final class Backlog {
  /** Input beyond this is lost, as in a full UART. */
  private static final int MAX_CHARS = 4096;

  private final Schedule schedule;
  private final Consumer<Character> interpreter;
  private final StringBuilder waiting = new StringBuilder();
  private long delayMs;
  private boolean working;

  Backlog(Schedule schedule, Consumer<Character> interpreter) {
    this.schedule = schedule;
    this.interpreter = interpreter;
  }

  long delayMs() {
    return delayMs;
  }

  /** Sets how long each command line takes. */
  void setDelayMs(long delayMs) {
    this.delayMs = delayMs;
  }

  void receive(char c) {
    if (working) {
      if (waiting.length() < MAX_CHARS) {
        waiting.append(c);
      }
    } else if (c == '\r' && delayMs > 0) {
      working = true;
      schedule.after(delayMs, this::finishLine);
    } else {
      interpreter.accept(c);
    }
  }

  private void finishLine() {
    String next = waiting.toString();
    clear();
    interpreter.accept('\r');
    next.chars().forEach(c -> receive((char) c));
  }

  void clear() {
    waiting.setLength(0);
    working = false;
  }
}

package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command in flight, and as much of its answer as has come. */
final class Exchange {
  /** Lines past this many are left out of an answer. */
  static final int MAX_LINES = 256;

  private static final char CTRL_Z = 0x1A;

  final Command command;
  final boolean probe;
  long deadlineMs;

  /** An answer that counts unless a better one comes by the deadline. */
  @Nullable Answer held;

  private List<String> lines = new ArrayList<>();
  private @Nullable String payload;

  Exchange(Command command, boolean probe, long nowMs) {
    this.command = command;
    this.probe = probe;
    deadlineMs = nowMs + command.timeoutMs;
    payload = command.payload();
  }

  void add(String line) {
    if (lines.size() < MAX_LINES) {
      lines.add(line);
    }
  }

  boolean hasLines() {
    return !lines.isEmpty();
  }

  boolean awaitsPrompt() {
    return payload != null;
  }

  byte[] takePayload() {
    String text = payload + CTRL_Z;
    payload = null;
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Closes the lines so far with a final code. */
  Answer answer(Result code, String detail) {
    // An OK without a prompt has taken nothing.
    Answer answer =
        new Answer(code == Result.OK && awaitsPrompt() ? Result.ERROR : code, lines, detail);
    lines = new ArrayList<>();
    return answer;
  }
}

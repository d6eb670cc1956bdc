package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command that has been written, and as much of its answer as has come. */
final class Exchange {
  /** Lines past this many are left out of an answer. */
  static final int MAX_LINES = 256;

  private static final char CTRL_Z = 0x1A;

  /** What has been written behind the command. */
  private enum Disturbance {
    NONE,
    CHECK,
    ABORT
  }

  final Command command;
  final boolean afterIdle;
  final long writtenAtMs;

  private final List<String> lines = new ArrayList<>();
  private Disturbance disturbance = Disturbance.NONE;
  private boolean awaitsPrompt;
  private @Nullable Answer held;
  private boolean ended;

  Exchange(Command command, boolean afterIdle, long nowMs) {
    this.command = command;
    this.afterIdle = afterIdle;
    writtenAtMs = nowMs;
    awaitsPrompt = command.payload() != null;
  }

  void add(String line) {
    if (lines.size() < MAX_LINES) {
      lines.add(line);
    }
  }

  void disturb(boolean abort) {
    disturbance = abort || aborted() ? Disturbance.ABORT : Disturbance.CHECK;
  }

  boolean disturbed() {
    return disturbance != Disturbance.NONE;
  }

  boolean checked() {
    return disturbance == Disturbance.CHECK;
  }

  boolean aborted() {
    return disturbance == Disturbance.ABORT;
  }

  boolean awaitsPrompt() {
    return awaitsPrompt;
  }

  String takePayload() {
    awaitsPrompt = false;
    held = null;
    return disturbed() ? "" : command.payload() + CTRL_Z;
  }

  /** Keeps a code that may be another command's. It counts if no better one comes. */
  void hold(Result code, String detail) {
    held = answer(code, detail);
  }

  boolean isHeld() {
    return held != null;
  }

  void dropHeld() {
    held = null;
  }

  Answer heldOrSilence() {
    return held != null ? held : Answer.of(Result.SILENCE);
  }

  /** Closes the lines so far with a final code. */
  Answer answer(Result code, String detail) {
    if (command.payload() != null && disturbed() && (code == Result.OK || !awaitsPrompt)) {
      return Answer.of(Result.SILENCE); // It may be the answer to the ESC, which left the prompt.
    }
    // An OK without a prompt has taken nothing.
    return new Answer(code == Result.OK && awaitsPrompt() ? Result.ERROR : code, lines, detail);
  }

  /** Hands over the answer, unless the command has had one. */
  void end(Answer answer, long nowMs) {
    if (!ended) {
      ended = true;
      command.then.answered(answer, nowMs);
    }
  }
}

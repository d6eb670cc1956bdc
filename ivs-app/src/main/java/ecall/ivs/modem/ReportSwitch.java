package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import java.util.function.Consumer;

/**
 * Turns one of a {@link Feature}'s reports on, for one start of the module. Modules refuse such
 * commands while they boot or lack a SIM, so a failure is tried again a few times.
 */
public final class ReportSwitch implements Consumer<Answer> {
  /** For commands that a module answers from its memory. */
  public static final long TIMEOUT_MS = 1_000;

  /** A command that gets no answer holds the port, which a dial may need. So it is given up. */
  public static final int MAX_SILENCES = 3;

  private static final long PAUSE_MS = 10_000;
  private static final int MAX_TRIES = 4;

  private final Feature.Commands commands;
  private final String command;
  private boolean on;
  private boolean waiting;
  private int tries;
  private int silences;
  private long sentMs;

  /** Nothing is sent before the first {@link #renew} or {@link #tick}. */
  public ReportSwitch(Feature.Commands commands, String command) {
    this.commands = commands;
    this.command = command;
  }

  /** Whether the module has taken the command. */
  public boolean on() {
    return on;
  }

  /** Tries afresh unless the report is on: at first, and when the SIM or the network changes. */
  public void renew(long nowMs) {
    tries = 0;
    tick(nowMs);
  }

  /** Sends the command if a try is due. */
  public void tick(long nowMs) {
    boolean due = tries == 0 || nowMs - sentMs >= PAUSE_MS;
    if (due && !on && !waiting && tries < MAX_TRIES && silences < MAX_SILENCES) {
      waiting = true;
      tries++;
      sentMs = nowMs;
      commands.send(command, TIMEOUT_MS, this);
    }
  }

  @Override
  public void accept(Answer answer) {
    waiting = false;
    on = answer.ok();
    if (answer.result() == Answer.Result.SILENCE) {
      silences++;
    } else if (answer.result() == Answer.Result.DROPPED) {
      tries = 1;
    }
  }
}

package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import org.jspecify.annotations.Nullable;

/** A place for one outstanding command. A new one replaces it, and its answer is then ignored. */
final class Request {
  private final Modem modem;
  private @Nullable Command command;
  private @Nullable Object awaited;

  Request(Modem modem) {
    this.modem = modem;
  }

  /** Wraps the receiver of the command that is sent next. */
  Command.Then then(Command.Then receiver) {
    forget();
    Command.Then guarded =
        new Command.Then() {
          @Override
          public void answered(Answer answer, long nowMs) {
            if (awaited == this) {
              awaited = null;
              command = null;
              receiver.answered(answer, nowMs);
            }
          }
        };
    awaited = guarded;
    return guarded;
  }

  void send(Command next) {
    command = next;
    modem.send(next);
  }

  void ask(String text, Rank rank, long timeoutMs, Command.Then receiver) {
    send(new Command(text, rank, timeoutMs, then(receiver)));
  }

  /** False if the command has been written; its answer then still comes. */
  boolean withdraw() {
    boolean queued = command != null && modem.withdraw(command);
    if (queued) {
      forget();
    }
    return queued;
  }

  boolean outstanding() {
    return awaited != null;
  }

  void forget() {
    if (command != null) {
      modem.withdraw(command);
    }
    command = null;
    awaited = null;
  }
}

package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import org.jspecify.annotations.Nullable;

/** A place for one outstanding command. A new one replaces it, and its answer is then ignored. */
final class Request {
  private static final long SLOW_MS = 1_000;
  private static final int REST_FACTOR = 20;

  private final Modem modem;
  private long nextPollMs = Long.MIN_VALUE;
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

  /** Sends the command once more if the first one gets no sure answer. */
  void askTwice(String text, Rank rank, long timeoutMs, Command.Then receiver) {
    ask(
        text,
        rank,
        timeoutMs,
        (answer, nowMs) -> {
          if (answer.result() == Answer.Result.SILENCE) {
            ask(text, rank, timeoutMs, receiver);
          } else {
            receiver.answered(answer, nowMs);
          }
        });
  }

  /** A routine query. One that is slow is asked less often, since a dial has to wait behind it. */
  void poll(String text, long timeoutMs, Command.Then receiver) {
    long askedAtMs = modem.nowMs();
    if (outstanding() || askedAtMs < nextPollMs) {
      return;
    }
    ask(
        text,
        Rank.SIDE,
        timeoutMs,
        (answer, nowMs) -> {
          long tookMs = Math.min(nowMs - askedAtMs, AtChannel.SLOWEST_ANSWER_MS);
          boolean slow = tookMs > SLOW_MS && answer.result() != Answer.Result.SILENCE;
          nextPollMs = slow ? nowMs + REST_FACTOR * tookMs : nowMs;
          receiver.answered(answer, nowMs);
        });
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

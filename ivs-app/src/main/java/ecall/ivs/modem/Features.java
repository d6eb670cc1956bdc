package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.log.LogProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Runs the side features so that none of them can harm a call. */
final class Features implements Feature.Commands {
  private static final Logger LOG = LogProvider.logger("modem");

  private final Modem modem;
  private final List<Feature> all = new ArrayList<>();
  private final FaultSink faults;
  private @Nullable Command slow;
  private @Nullable Consumer<Answer> slowReceiver;

  Features(Modem modem, FaultSink faults) {
    this.modem = modem;
    this.faults = faults;
  }

  void add(Feature feature) {
    all.add(feature);
  }

  void each(Consumer<Feature> action) {
    for (Feature feature : all) {
      guarded(action, feature);
    }
  }

  @Override
  public void send(String command, long timeoutMs, Consumer<Answer> then) {
    Command next =
        new Command(
            command,
            Rank.SIDE,
            timeoutMs,
            (answer, nowMs) -> {
              guarded(then, answer);
              if (modem.ready()) {
                each(feature -> feature.tick(nowMs));
              }
            });
    if (timeoutMs > AtChannel.ABORTABLE_MS) {
      dropSlow();
      slow = next;
      slowReceiver = then;
    }
    if (modem.ready() && (slow != next || !modem.inCall())) {
      modem.send(next);
    } else {
      guarded(then, Answer.of(Answer.Result.DROPPED));
    }
  }

  /** A slow command, such as a network selection, would end a call if it began during one. */
  void dropSlow() {
    if (slow != null && slowReceiver != null && modem.withdraw(slow)) {
      guarded(slowReceiver, Answer.of(Answer.Result.DROPPED));
    }
    slow = null;
    slowReceiver = null;
  }

  private <T> void guarded(Consumer<T> action, T argument) {
    try {
      action.accept(argument);
    } catch (RuntimeException | StackOverflowError e) {
      LOG.error("a side feature failed", e);
      faults.raise(Fault.CONTROL_UNIT, "a side feature failed");
    }
  }
}

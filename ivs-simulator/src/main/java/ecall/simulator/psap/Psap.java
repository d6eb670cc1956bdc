package ecall.simulator.psap;

import ecall.ivs.msdtext.MsdText;
import ecall.msd.Msd;
import ecall.simulator.module.Dial;
import ecall.simulator.module.Ending;
import ecall.simulator.module.FarEnd;
import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Answers every call, whatever its kind, and keeps the latest calls and MSDs. */
public final class Psap implements FarEnd {
  static final int MAX_KEPT = 1000;

  private final Timeline timeline;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Deque<ReceivedMsd> msds = new ArrayDeque<>();
  private int msdCount;

  public Psap(Timeline timeline) {
    this.timeline = timeline;
  }

  /** The calls that have rung, in either direction, oldest first. */
  public synchronized List<Call> calls() {
    return List.copyOf(calls);
  }

  /** The MSDs that have arrived, oldest first. */
  public synchronized List<ReceivedMsd> msds() {
    return List.copyOf(msds);
  }

  /** Whether a call is connected. */
  public synchronized boolean inCall() {
    return !calls.isEmpty() && calls.getLast().active();
  }

  @Override
  public synchronized void ringing(Dial dial) {
    keep(calls, new Call(dial, -1, -1, null));
    if (dial.kind() == Dial.Kind.CALL_BACK) {
      timeline.step(Source.PSAP, "Calls back");
    }
  }

  @Override
  public synchronized void connected() {
    Dial dial = calls.removeLast().dial();
    calls.add(new Call(dial, timeline.elapsedMs(), -1, null));
    timeline.step(Source.PSAP, dial.label() + " connected");
  }

  @Override
  public synchronized void msdArrived(byte[] octets) {
    ReceivedMsd received = ReceivedMsd.of(++msdCount, octets);
    keep(msds, received);
    Msd msd = received.msd();
    if (msd == null) {
      timeline.add(Source.PSAP, Level.STEP, "An unreadable MSD arrives", received.flaw());
      return;
    }
    String fields =
        MsdText.rows(msd).entrySet().stream()
            .map(row -> row.getKey() + ": " + row.getValue())
            .collect(Collectors.joining(" | "));
    timeline.add(Source.PSAP, Level.STEP, "MSD " + msd.messageId() + " arrives", fields);
  }

  @Override
  public synchronized void ended(Ending ending) {
    Call call = calls.removeLast();
    calls.add(new Call(call.dial(), call.connectedMs(), timeline.elapsedMs(), ending));
    timeline.step(Source.PSAP, call.dial().label() + " " + ending.phrase());
  }

  private static <T> void keep(Deque<T> kept, T next) {
    if (kept.size() == MAX_KEPT) {
      kept.removeFirst();
    }
    kept.add(next);
  }
}

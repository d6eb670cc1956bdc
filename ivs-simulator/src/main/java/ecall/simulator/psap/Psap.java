package ecall.simulator.psap;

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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers every call, whatever its kind, and keeps the latest calls and MSDs. */
public final class Psap implements FarEnd {
  private static final int MAX_KEPT = 1000;
  private static final Set<String> TOLD =
      Set.of("Call", "Time", "Position", "Heading", "VIN", "Propulsion", "Occupants", "Impact");

  private final Timeline timeline;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Deque<ReceivedMsd> msds = new ArrayDeque<>();
  private @Nullable ReceivedMsd onScreen;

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

  /** The latest MSD, unless the car has placed another call since. */
  public synchronized Optional<ReceivedMsd> msdOnScreen() {
    return Optional.ofNullable(onScreen);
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
    } else {
      onScreen = null;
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
    ReceivedMsd received = ReceivedMsd.of(octets, msds.peekLast());
    onScreen = received;
    keep(msds, received);
    Msd msd = received.msd();
    if (msd == null) {
      timeline.add(Source.PSAP, Level.STEP, "An unreadable MSD arrives", received.flaw());
      return;
    }
    Set<String> changed = received.formerValues().keySet();
    String fields =
        received.rows().entrySet().stream()
            .filter(row -> TOLD.contains(row.getKey()))
            .filter(row -> received.before() == null || changed.contains(row.getKey()))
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

package ecall.ivs.simulation;

import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The module's one call, and the network that carries it. The far end acts through its methods. */
final class FakeNetwork {
  static final String CLEARED = "Normal call clearing";
  static final String DROPPED = "1,41";
  static final String UNSPECIFIED = "Normal, unspecified";
  static final String BUSY = "\"CC setup error\",17,\"user busy\"";
  static final String NO_CIRCUIT = "\"CC setup error\",34,\"no circuit channel available\"";
  static final String REJECTED = "\"CC setup error\",79,\"service or option not implemented\"";
  static final String SERVICE = "+441632960777";

  // The <stat> of +CLCC.
  static final int ACTIVE = 0;
  static final int DIALLING = 2;
  static final int ALERTING = 3;
  static final int INCOMING = 4;

  /** What truly ended a call, however the module words it. */
  enum End {
    CLEARED,
    DROPPED,
    UNCLEAR,
    NOT_CONNECTED,
    HUNG_UP
  }

  /** One call. Its type is that of {@code +CECALL}, or -1. */
  static final class Call {
    int type = -1;
    String number = "";
    boolean incoming;

    /** An incoming call from the PSAP, and not from a stranger. */
    boolean fromPsap;

    /** Somebody else placed it, or an update did by crossing the end of a call. */
    boolean unintended;

    int state = DIALLING;
    long startMs;
    long connectedMs = -1;
    Msd msd;
    final List<Msd> received = new ArrayList<>();

    boolean emergency() {
      return type >= 2 || number.equals("112");
    }

    boolean toService() {
      return number.equals(SERVICE);
    }
  }

  /** Sees what no real observer could: both ends at once. */
  interface Watcher {
    default void began(Call call) {}

    default void connected(Call call) {}

    default void requested(Call call) {}

    default void received(Call call, Msd msd) {}

    default void ended(Call call, End end) {}
  }

  final List<Call> calls = new ArrayList<>();
  final List<Watcher> watchers = new ArrayList<>();
  Call call;
  boolean covered = true;

  /** How long after a call's end the module still gives the cause before. */
  long causeLagMs;

  private final Time time;
  private final Consumer<String> report;
  private final Runnable transfer;
  private String cause = "";
  private String earlierCause = "";
  private long causeFromMs;

  FakeNetwork(Time time, Consumer<String> report, Runnable transfer) {
    this.time = time;
    this.report = report;
    this.transfer = transfer;
  }

  String cause() {
    return time.nowMs() >= causeFromMs ? cause : earlierCause;
  }

  boolean mayGiveNormalClearing() {
    return List.of(cause, earlierCause).stream()
        .anyMatch(text -> text.contains("16") || text.equals(CLEARED));
  }

  void setCause(String text) {
    earlierCause = cause();
    cause = text;
    causeFromMs = text.isEmpty() ? 0 : time.nowMs() + causeLagMs;
  }

  void dial(int type, String number, Msd msd, boolean unintended) {
    release(CLEARED, End.HUNG_UP);
    Call placed = new Call();
    placed.type = type;
    placed.number = number;
    placed.msd = msd;
    placed.unintended = unintended;
    begin(placed);
    if (!covered) {
      during(1_000, () -> end(NO_CIRCUIT, End.NOT_CONNECTED));
    }
  }

  void ring(boolean fromPsap) {
    if (call == null && covered) {
      Call ringing = new Call();
      ringing.incoming = true;
      ringing.fromPsap = fromPsap;
      ringing.number = "+15550106";
      ringing.state = INCOMING;
      begin(ringing);
      ringOn(4);
    }
  }

  private void ringOn(int times) {
    if (call.state != INCOMING) {
      return;
    }
    if (times == 0) {
      end("1,19", End.NOT_CONNECTED);
    } else {
      report.accept("RING");
      during(3_000, () -> ringOn(times - 1));
    }
  }

  private void begin(Call next) {
    call = next;
    next.startMs = time.nowMs();
    calls.add(next);
    watchers.forEach(watcher -> watcher.began(next));
  }

  void connect() {
    Call answered = call;
    answered.state = ACTIVE;
    answered.connectedMs = time.nowMs();
    watchers.forEach(watcher -> watcher.connected(answered));
    if (answered.type >= 0) {
      transfer.run();
    }
  }

  boolean connected() {
    return call != null && call.connectedMs >= 0;
  }

  void deliver(Msd msd) {
    if (msd != null) {
      call.received.add(msd);
      watchers.forEach(watcher -> watcher.received(call, msd));
    }
  }

  /** Runs the task later, unless this call is over by then. */
  void during(long delayMs, Runnable task) {
    Call own = call;
    time.after(
        delayMs,
        () -> {
          if (call == own) {
            task.run();
          }
        });
  }

  /** The far end or the network ends the call. */
  void end(String why, End end) {
    if (call != null) {
      release(why, end);
      report.accept("NO CARRIER");
    }
  }

  /** Ends the call without a word on the port. */
  void release(String why, End end) {
    Call over = call;
    if (over != null) {
      call = null;
      setCause(why);
      End truth = over.connectedMs < 0 && end != End.HUNG_UP ? End.NOT_CONNECTED : end;
      watchers.forEach(watcher -> watcher.ended(over, truth));
    }
  }
}

package ecall.ivs.simulation;

import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The module's one call, the network that carries it, and the PSAP at its end. */
final class FakeNetwork {
  static final String CLEARED = "Normal call clearing";
  static final String DROPPED = "1,41";
  static final String NO_CIRCUIT = "\"CC setup error\",34,\"no circuit channel available\"";

  // The <stat> of +CLCC.
  static final int ACTIVE = 0;
  static final int DIALLING = 2;
  static final int INCOMING = 4;

  /** One call. Its type is that of {@code +CECALL}, or -1. */
  static final class Call {
    int type = -1;
    String number = "";
    boolean incoming;
    int state = DIALLING;
    long startMs;
    long connectedMs = -1;
    long endMs = -1;
    Msd msd;
    final List<Msd> received = new ArrayList<>();

    boolean emergency() {
      return type >= 2 || number.equals("112");
    }
  }

  /** Sees what no real observer could: both ends at once. */
  interface Watcher {
    default void dialled(Call call) {}

    default void connected(Call call) {}

    default void handedOver(Msd msd) {}

    default void received(Call call, Msd msd) {}

    default void ended(Call call, String cause) {}
  }

  final List<Call> calls = new ArrayList<>();
  Watcher watcher = new Watcher() {};
  Call call;
  String cause = "";
  boolean covered = true;

  /** How long the PSAP takes to answer; negative if only {@link #connect} does that. */
  long answerMs = -1;

  private final Time time;
  private final Consumer<String> report;
  private final Runnable transfer;

  FakeNetwork(Time time, Consumer<String> report, Runnable transfer) {
    this.time = time;
    this.report = report;
    this.transfer = transfer;
  }

  void dial(int type, String number, Msd msd) {
    release("");
    Call placed = begin();
    placed.type = type;
    placed.number = number;
    placed.msd = msd;
    watcher.dialled(placed);
    if (!covered) {
      during(1_000, () -> end(NO_CIRCUIT));
    } else if (answerMs >= 0) {
      during(answerMs, this::connect);
    }
  }

  void ring() {
    if (call == null && covered) {
      Call ringing = begin();
      ringing.incoming = true;
      ringing.number = "+4930123456";
      ringing.state = INCOMING;
      ringOn(4);
    }
  }

  private void ringOn(int times) {
    if (call.state != INCOMING) {
      return;
    }
    if (times == 0) {
      end("1,19");
    } else {
      report.accept("RING");
      during(3_000, () -> ringOn(times - 1));
    }
  }

  private Call begin() {
    call = new Call();
    call.startMs = time.nowMs();
    calls.add(call);
    return call;
  }

  void connect() {
    call.state = ACTIVE;
    call.connectedMs = time.nowMs();
    watcher.connected(call);
    if (call.type >= 0 || call.msd != null) {
      transfer.run();
    }
  }

  boolean connected() {
    return call != null && call.state == ACTIVE;
  }

  void deliver(Msd msd) {
    if (msd != null) {
      call.received.add(msd);
      watcher.received(call, msd);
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
  void end(String why) {
    if (call != null) {
      release(why);
      report.accept("NO CARRIER");
    }
  }

  /** Ends the call without a word on the port. */
  void release(String why) {
    Call over = call;
    if (over != null) {
      call = null;
      cause = why;
      over.endMs = time.nowMs();
      watcher.ended(over, why);
    }
  }
}

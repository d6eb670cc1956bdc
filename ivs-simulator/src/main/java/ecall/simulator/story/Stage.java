package ecall.simulator.story;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ecall.ivs.failure.Failure;
import ecall.msd.Msd;
import ecall.simulator.bench.Bench;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dial.Kind;
import ecall.simulator.psap.ReceivedMsd;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** What stories are made of: waiting for something, checking it, and the steps that they share. */
public final class Stage {
  // Far more than any step takes, so that a busy machine fails no story.
  private static final int TIMEOUT_SECONDS = 60;
  private static final long LOOK_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  final Bench bench;

  private final Runnable onlooker;
  private int msdsRead;

  Stage(Bench bench, Runnable onlooker) {
    this.bench = bench;
    this.onlooker = onlooker;
  }

  void check(String what, boolean holds) {
    if (!holds) {
      throw new Unmet("expected that " + what);
    }
  }

  void await(String what, BooleanSupplier condition) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (!bench.unit().isRunning()) {
        throw new Unmet("the unit exited while the story waited for " + what);
      }
      if (System.nanoTime() - startNanos > TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS)) {
        throw new Unmet("waited " + TIMEOUT_SECONDS + " s for " + what);
      }
      look();
    }
  }

  void awaitStatus(String what, Predicate<JsonObject> condition) {
    await(
        what,
        () -> {
          try {
            return condition.test(bench.status());
          } catch (Failure notYetListening) {
            return false;
          }
        });
  }

  void awaitCallState(String state) {
    awaitStatus(
        "the unit's state " + state,
        status -> status.getAsJsonObject("call").get("state").getAsString().equals(state));
  }

  static boolean hasFault(JsonObject status, String fault) {
    return status.getAsJsonArray("faults").contains(new JsonPrimitive(fault));
  }

  /** Lets the story's own time pass, as for a drive or a press. */
  void pass(long millis) {
    long startNanos = System.nanoTime();
    while (System.nanoTime() - startNanos < TimeUnit.MILLISECONDS.toNanos(millis)) {
      look();
    }
  }

  private void look() {
    onlooker.run();
    LockSupport.parkNanos(LOOK_EVERY_NANOS);
  }

  /** Starts the unit, and waits until it hears the bus and has set the module up. */
  void startUnit() throws IOException {
    bench.unit().start();
    await("the unit to arm", () -> bench.unit().isArmed() && bench.car().adapter().isOpen());
    awaitStatus("the unit to hear its devices", this::hearsItsDevices);
  }

  private boolean hearsItsDevices(JsonObject status) {
    return status.get("modem").getAsString().equals("ready")
        && !status.get("sim").getAsString().equals("unknown")
        && status.has("bus")
        && status.getAsJsonObject("bus").get("frames").getAsLong() > 0
        && status.has("gnss")
        && (bench.car().receiver().inTunnel()
            || status.getAsJsonObject("gnss").get("fix").getAsBoolean());
  }

  /** Crashes, and returns the MSD of the call that follows. */
  Msd crashAndConnect() {
    bench.car().crash(Impact.FRONT);
    Msd msd = nextMsd();
    awaitCallState("connected");
    return msd;
  }

  /** Waits for the next MSD at the PSAP. */
  Msd nextMsd() {
    await("an MSD at the PSAP", () -> bench.psap().msds().size() > msdsRead);
    ReceivedMsd received = bench.psap().msds().get(msdsRead++);
    Msd msd = received.msd();
    if (msd == null) {
      throw new Unmet("the PSAP cannot read the MSD: " + received.flaw());
    }
    return msd;
  }

  /** Asks for an update, and checks that it is the next MSD of the same incident. */
  Msd requestUpdate(Msd last) {
    // An in-band module sends what it holds, so the unit needs a moment to load the next one.
    pass(1000 + 5 * bench.module().delayMs());
    bench.module().requestMsd();
    Msd update = nextMsd();
    check("the update has a later id", update.messageId() > last.messageId());
    check("the update has the incident's time", update.timestamp() == last.timestamp());
    return update;
  }

  /** Clears the call down, and checks that the unit means to dial no more. */
  void clearDown() {
    bench.module().clearDown();
    await("the call to end", () -> !bench.psap().inCall());
    awaitCallState("awaiting-call-back");
    msdsRead = bench.psap().msds().size(); // An in-band clear-down pulls one more.
  }

  void checkCalls(Kind... kinds) {
    List<Kind> calls = bench.psap().calls().stream().map(call -> call.dial().kind()).toList();
    check("the calls are " + List.of(kinds) + ", and not " + calls, calls.equals(List.of(kinds)));
  }

  /** Waits until the backend has every MSD that the PSAP has, and the end of the call. */
  void awaitFleet() {
    for (ReceivedMsd msd : bench.psap().msds()) {
      await("MSD " + msd.number() + " at the backend", () -> bench.fleet().hasMsd(msd.hex()));
    }
    await(
        "the end of the call at the backend",
        () -> bench.fleet().events().stream().anyMatch(event -> event.hasEnded()));
  }
}

package ecall.simulator.console;

import com.google.gson.JsonObject;
import ecall.ivs.failure.Failure;
import ecall.simulator.bench.Bench;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Asks the unit on a thread of its own, so that a unit that hangs does not hold the page. */
final class UnitWatch implements AutoCloseable {
  private static final long ASK_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private record Answers(JsonObject json, long atNanos) {}

  private final Bench bench;
  private final Thread thread = new Thread(this::watch, "unit-watch");
  private volatile Answers latest = new Answers(new JsonObject(), System.nanoTime());
  private volatile boolean closed;

  private UnitWatch(Bench bench) {
    this.bench = bench;
  }

  static UnitWatch start(Bench bench) {
    UnitWatch watch = new UnitWatch(bench);
    watch.thread.setDaemon(true);
    watch.thread.start();
    return watch;
  }

  /** Whether the unit has power, and its status, numbers and warnings if it has answered lately. */
  JsonObject toJson() {
    Answers answers = latest;
    boolean running = bench.unit().isRunning();
    boolean fresh = running && System.nanoTime() - answers.atNanos() < STALE_NANOS;
    JsonObject json = fresh ? answers.json().deepCopy() : new JsonObject();
    json.addProperty("running", running);
    return json;
  }

  private void watch() {
    while (!closed) {
      JsonObject json = new JsonObject();
      try {
        for (String request : List.of("status", "numbers", "warnings")) {
          json.add(request, bench.control().ask(request));
        }
      } catch (Failure offOrStarting) {
        // The page shows what there is.
      }
      latest = new Answers(json, System.nanoTime());
      LockSupport.parkNanos(ASK_EVERY_NANOS);
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}

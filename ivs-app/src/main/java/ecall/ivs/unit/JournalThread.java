package ecall.ivs.unit;

import ecall.ivs.call.Memory;
import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.journal.JournalKeeper;
import ecall.ivs.journal.StateFolder;
import ecall.ivs.log.LogProvider;
import ecall.ivs.time.Clocks;
import ecall.vehicle.device.Reopener;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs the {@link JournalKeeper} on a thread of its own, so that no call waits for the disk. */
final class JournalThread implements Reopener.Session {
  /**
   * How long after the start the journal is waited for. Without it, a crash signal that is still
   * set from a finished incident would be called in again.
   */
  private static final long FIRST_READ_MS = 1_000;

  private final JournalKeeper keeper;
  private final FaultSink faults;
  private final Wakeup wakeup = new Wakeup();
  private final CountDownLatch firstRead = new CountDownLatch(1);
  private long waitUntilMs;

  JournalThread(Path stateDir, Consumer<Memory> takeUp, FaultSink faults) {
    this.faults = faults;
    Consumer<Memory> read =
        memory -> {
          takeUp.accept(memory);
          firstRead.countDown();
        };
    keeper = new JournalKeeper(new StateFolder(stateDir), Clocks.seed() | 1, read, faults);
  }

  void start() {
    waitUntilMs = Clocks.monotonicMs() + FIRST_READ_MS;
    Reopener.start("journal", this);
  }

  void awaitFirstRead() throws InterruptedException {
    if (!firstRead.await(waitUntilMs - Clocks.monotonicMs(), TimeUnit.MILLISECONDS)) {
      faults.raise(Fault.STORAGE, "the disk has not answered since the start");
    }
  }

  boolean inUseElsewhere() {
    return keeper.inUseElsewhere();
  }

  void store(Memory memory) {
    keeper.store(memory);
    wakeup.signal();
  }

  /** Waits until what was stored has been written, but no longer than that. */
  void flush(long timeoutMs) throws InterruptedException {
    long deadlineMs = Clocks.monotonicMs() + timeoutMs;
    while (keeper.hasUnwritten() && Clocks.monotonicMs() < deadlineMs) {
      Thread.sleep(5);
    }
  }

  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      long dueMs = keeper.work(Clocks.uptime()).ms();
      firstRead.countDown();
      wakeup.await(dueMs - Clocks.uptime().ms());
    }
  }

  @Override
  public void failed(Throwable cause) {
    LogProvider.logger("journal").error("the journal failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the journal failed");
  }
}

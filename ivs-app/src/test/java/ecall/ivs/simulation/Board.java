package ecall.ivs.simulation;

import ecall.ivs.call.Controller;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.Step;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.journal.JournalKeeper;
import ecall.ivs.modem.Modem;
import ecall.ivs.time.Uptime;
import ecall.ivs.unit.Core;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** One life of the unit's process: the real core, modem and journal keeper, without threads. */
final class Board implements Modem.Port, Records, FaultSink, Core.Listener {
  static final long DISK_MS = 20;
  private static final long FIRST_READ_MS = 1_000;

  final Map<Fault, String> faults = new EnumMap<>(Fault.class);
  final Core core;

  /** Whether it watches for triggers, which it does once it has its journal or has waited. */
  boolean armed;

  /** Whether it has read the journal of the real disk. */
  boolean hasJournal;

  private final World world;
  private final JournalKeeper journal;
  private final Alarm timers = new Alarm(this::tick);
  private final Alarm diskWork = new Alarm(this::workOnDisk);
  private long uptimeLeadMs;
  private List<Runnable> afterSuspend;
  private boolean portOpen;

  Board(World world, long uptimeLeadMs) {
    this.world = world;
    this.uptimeLeadMs = uptimeLeadMs;
    Modem modem = new Modem(world.modemSettings, this, world.emergencyNumbers::contains, this);
    var controller =
        new Controller(
            world.settings, world.destinations, modem.phone(), world.vehicle, this, now());
    core = new Core(controller, modem, this::now, this, this);
    journal = new JournalKeeper(world.disk, uptimeLeadMs | 1, this::takeUp, this);
  }

  void start() {
    diskWork.ringIn(DISK_MS);
    world.time.after(FIRST_READ_MS, () -> run(this::arm));
  }

  private void arm() {
    if (!armed) {
      armed = true;
      core.handle(nowMs -> core.modem.setParked(world.parked, nowMs));
      world.armed();
      openPort();
      timers.ringIn(0);
    }
  }

  private Uptime now() {
    return new Uptime(world.time.nowMs() + uptimeLeadMs);
  }

  private void takeUp(Memory memory) {
    core.tell((controller, now) -> controller.takeUp(memory, now));
  }

  /** Whether the disk holds all that the controller knows. */
  boolean stored() {
    return hasJournal && !journal.hasUnwritten();
  }

  void tell(BiConsumer<Controller, Uptime> event) {
    run(() -> core.tell(event));
  }

  private void run(Runnable work) {
    if (world.board != this) {
      return;
    } else if (afterSuspend != null) {
      afterSuspend.add(work);
      return;
    }
    try {
      work.run();
    } catch (FakeDisk.PowerCut cut) {
      world.cutPower();
    }
  }

  boolean suspended() {
    return afterSuspend != null;
  }

  /** Nothing runs for that long. Unless it is {@code counted}, the running time misses it. */
  void suspend(long ms, boolean counted) {
    List<Runnable> waiting = new ArrayList<>();
    afterSuspend = waiting;
    world.time.after(
        ms,
        () -> {
          afterSuspend = null;
          uptimeLeadMs -= counted ? 0 : ms;
          waiting.forEach(this::run);
          run(this::tick);
        });
  }

  private void tick() {
    timers.ringIn(core.tick().ms() - now().ms());
  }

  private void workOnDisk() {
    long stalledMs = world.diskStalledUntilMs - world.time.nowMs();
    if (stalledMs > 0) {
      diskWork.ringIn(stalledMs);
      return;
    }
    FakeDisk.Trouble trouble = world.disk.trouble;
    hasJournal |= trouble != FakeDisk.Trouble.NOT_MOUNTED && trouble != FakeDisk.Trouble.UNREADABLE;
    diskWork.ringIn(journal.work(now()).ms() - now().ms());
    if (stored()) {
      world.watcher.stored();
    }
    arm();
  }

  void openPort() {
    run(
        () -> {
          if (armed && !portOpen && world.plugged) {
            portOpen = true;
            core.handle(core.modem::portOpened);
          }
        });
  }

  void losePort() {
    run(
        () -> {
          portOpen = false;
          core.handle(nowMs -> core.modem.portLost("the port is gone", nowMs));
        });
  }

  void receive(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    run(
        () -> {
          if (portOpen) {
            core.handle(nowMs -> core.modem.received(bytes, bytes.length, nowMs));
          }
        });
  }

  @Override
  public void write(byte[] bytes) {
    if (portOpen) {
      world.write(new String(bytes, StandardCharsets.ISO_8859_1));
    }
  }

  @Override
  public void reopen() {
    world.time.after(500, this::losePort);
    world.time.after(1_000, this::openPort);
  }

  @Override
  public void callChanged() {}

  @Override
  public void tickDueSooner() {
    timers.ringIn(0);
  }

  @Override
  public void store(Memory memory) {
    journal.store(memory);
    diskWork.ringIn(DISK_MS);
  }

  @Override
  public void happened(IncidentEvent event) {
    world.events.add(event);
    world.note(() -> event.step().name() + " " + event.step().detail());
    world.watcher.happened(event);
  }

  @Override
  public void log(Step step) {
    world.log.add(step);
  }

  @Override
  public void workedAround(RuntimeException failure) {
    if (failure != world.vehicle.failure) {
      throw new AssertionError(failure);
    }
  }

  @Override
  public void raise(Fault fault, String cause) {
    if (fault == Fault.CONTROL_UNIT) {
      throw new AssertionError(cause + "; the log has the error");
    }
    faults.put(fault, cause);
  }

  @Override
  public void clear(Fault fault) {
    faults.remove(fault);
  }

  /** Stands in for a thread that sleeps until a time, or until it is woken sooner. */
  private final class Alarm {
    private final Runnable work;
    private long atMs = Long.MAX_VALUE;

    Alarm(Runnable work) {
      this.work = work;
    }

    void ringIn(long ms) {
      long dueMs = world.time.nowMs() + Math.max(0, ms);
      if (dueMs < atMs) {
        atMs = dueMs;
        world.time.after(dueMs - world.time.nowMs(), () -> ring(dueMs));
      }
    }

    private void ring(long dueMs) {
      if (dueMs == atMs) {
        atMs = Long.MAX_VALUE;
        run(work);
      }
    }
  }
}

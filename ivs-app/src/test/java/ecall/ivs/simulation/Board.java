package ecall.ivs.simulation;

import ecall.ivs.call.Controller;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.journal.Journal;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongConsumer;

/** One life of the unit's process: the real controller, modem, AT channel and journal. */
final class Board implements Modem.Port, Records, FaultSink {
  static final long DISK_MS = 20;

  final Map<Fault, String> faults = new EnumMap<>(Fault.class);
  final Modem modem;
  final Controller controller;
  final long bootMs;

  private final World world;
  private final Journal journal;
  private final long originMs;
  private Memory unwritten;
  private boolean portOpen;
  private long wakeAtMs = Long.MAX_VALUE;

  /** The monotonic clock starts at {@code originMs}, which means nothing. */
  Board(World world, CallSettings call, ModemSettings module, long originMs) {
    this.world = world;
    this.originMs = originMs;
    bootMs = world.time.nowMs();
    journal = new Journal(world.disk, this);
    modem = new Modem(module, this, "112"::equals, this);
    Memory memory = journal.load(nowMs());
    controller = new Controller(call, modem.phone(), world.vehicle, this, memory, nowMs());
    modem.reportTo(controller);
  }

  long nowMs() {
    return originMs + world.time.nowMs() - bootMs;
  }

  /** Whether the disk holds less than the controller knows. */
  boolean ahead() {
    return unwritten != null || faults.containsKey(Fault.STORAGE);
  }

  void handle(LongConsumer event) {
    if (world.board != this) {
      return;
    }
    try {
      modem.setTime(nowMs());
      event.accept(nowMs());
    } catch (FakeDisk.PowerCut cut) {
      world.cutPower();
      return;
    }
    long dueMs =
        Math.min(Math.min(controller.deadlineMs(), modem.deadlineMs()), journal.deadlineMs());
    long atMs = Math.max(dueMs, nowMs());
    if (atMs < wakeAtMs) {
      wakeAtMs = atMs;
      world.time.after(atMs - nowMs(), () -> wake(atMs));
    }
  }

  private void wake(long atMs) {
    if (atMs == wakeAtMs) {
      wakeAtMs = Long.MAX_VALUE;
      handle(
          nowMs -> {
            modem.tick(nowMs);
            controller.tick(nowMs);
            journal.tick(nowMs);
          });
    }
  }

  void openPort() {
    if (!portOpen && world.plugged) {
      portOpen = true;
      handle(modem::portOpened);
    }
  }

  void losePort() {
    portOpen = false;
    handle(nowMs -> modem.portLost("the port is gone", nowMs));
  }

  void receive(String text) {
    if (portOpen) {
      byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      handle(nowMs -> modem.received(bytes, bytes.length, nowMs));
    }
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
  public void store(Memory memory) {
    if (unwritten == null) {
      world.time.after(DISK_MS, () -> handle(this::flush));
    }
    unwritten = memory;
  }

  private void flush(long nowMs) {
    journal.store(unwritten, nowMs);
    unwritten = null;
  }

  @Override
  public void happened(IncidentEvent event) {
    world.steps.add(event.step());
    world.note(event.step());
  }

  @Override
  public void workedAround(RuntimeException failure) {
    if (failure != world.vehicle.failure) {
      throw failure;
    }
  }

  @Override
  public void raise(Fault fault, String cause) {
    faults.put(fault, cause);
  }

  @Override
  public void clear(Fault fault) {
    faults.remove(fault);
  }
}

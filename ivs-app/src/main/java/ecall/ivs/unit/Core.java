package ecall.ivs.unit;

import ecall.ivs.call.CallStatus;
import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Controller;
import ecall.ivs.call.IncidentRecord;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.log.LogProvider;
import ecall.ivs.modem.Modem;
import ecall.ivs.time.Uptime;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Lets one thread at a time run the controller and the modem. An event runs on the thread that
 * brings it, so a crash frame is dialled without a queue.
 */
public final class Core {
  /** The clocks are read this often during an incident, and this seldom at other times. */
  private static final Duration BUSY_TICK = Duration.ofSeconds(1);

  private static final Duration IDLE_TICK = Duration.ofSeconds(5);
  private static final Duration STALLED = Duration.ofSeconds(10);
  private static final Duration FAILURE_PAUSE = Duration.ofMillis(250);

  /** Something for the modem, which gets the running time in milliseconds. */
  public interface Event {
    void at(long nowMs);
  }

  /** Hears of what other threads wait for. No method may wait. */
  public interface Listener {
    /** The call's state has changed, or whether it is failing. */
    void callChanged();

    /** {@link #tick} is due before the time that it last returned. */
    void tickDueSooner();
  }

  public final Modem modem;
  private final Controller controller;
  private final Supplier<Uptime> clock;
  private final FaultSink faults;
  private final Listener listener;
  private volatile State state = State.IDLE;
  private volatile boolean failing;
  private volatile Uptime lastGoodTick;
  private Uptime nextTick;
  private Uptime recoverAt = Uptime.NEVER;
  private boolean stopped;

  public Core(
      Controller controller,
      Modem modem,
      Supplier<Uptime> clock,
      FaultSink faults,
      Listener listener) {
    this.controller = controller;
    this.modem = modem;
    this.clock = clock;
    this.faults = faults;
    this.listener = listener;
    lastGoodTick = clock.get();
    nextTick = lastGoodTick;
    modem.reportTo(controller.moduleEvents());
  }

  public void handle(Event event) {
    tell((unused, now) -> event.at(now.ms()));
  }

  /** Gives the controller an event. */
  public synchronized void tell(BiConsumer<Controller, Uptime> event) {
    if (stopped) {
      return;
    }
    Uptime now = clock.get();
    try {
      modem.setTime(now.ms());
      event.accept(controller, now);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      failed(e);
      recoverAt = Uptime.earlier(recoverAt, now.plus(FAILURE_PAUSE));
    }
    if (state != controller.state() || failing != controller.failing()) {
      state = controller.state();
      failing = controller.failing();
      listener.callChanged();
    }
    Uptime due = tickDue(now);
    if (due.isBefore(nextTick)) {
      nextTick = due;
      listener.tickDueSooner();
    }
  }

  void failed(Throwable cause) {
    LogProvider.logger("unit").error("the controller failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the controller failed");
  }

  /** Runs the timers, and returns when to do so again. */
  public synchronized Uptime tick() {
    tell(
        (unused, now) -> {
          nextTick = now;
          if (!recoverAt.isNever()) {
            // The incidents are kept. All else is learned again from the module.
            recoverAt = Uptime.NEVER;
            modem.recover(now.ms());
          }
          modem.tick(now.ms());
          controller.tick(now);
          lastGoodTick = now;
        });
    nextTick = stopped ? Uptime.NEVER : tickDue(clock.get());
    return nextTick;
  }

  private Uptime tickDue(Uptime now) {
    boolean busy = state != State.IDLE && state != State.AWAITING_CALL_BACK;
    Uptime timers = Uptime.earlier(controller.deadline(), new Uptime(modem.deadlineMs()));
    Uptime due = Uptime.earlier(timers, now.plus(busy ? BUSY_TICK : IDLE_TICK));
    return recoverAt.isNever() ? due : recoverAt;
  }

  /** Whether the timers still get their turn, and get through it without a failure. */
  public boolean alive() {
    return clock.get().isBefore(lastGoodTick.plus(STALLED));
  }

  /** Asks the modem and its features, while they stand still. */
  public synchronized <T> T read(LongFunction<T> question) {
    return question.apply(clock.get().ms());
  }

  public synchronized CallStatus status() {
    return controller.status(clock.get());
  }

  public synchronized IncidentRecord incidentRecord() {
    return controller.incidentRecord();
  }

  public State state() {
    return state;
  }

  public boolean failing() {
    return failing;
  }

  /** Stores the running time, and then takes no more events. A call stays up. */
  public synchronized void stop() {
    tell(Controller::checkpoint);
    stopped = true;
  }
}

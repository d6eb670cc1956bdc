package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.call.Listing;
import ecall.ivs.call.Phone;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The module's life: waking it, noticing that it has restarted or hung, and resetting it. It has no
 * thread, clock or port of its own. One thread at a time may call, with the monotonic time.
 */
public final class Modem {
  static final long WAKE_TIMEOUT_MS = 1_000;
  static final int SILENCES_OF_A_HANG = 4;

  /** Longer than a module takes to boot, so that a reset never meets one that has just woken. */
  static final long RESET_PAUSE_MS = 45_000;

  /** The speech may outlast a dead command port, and a reset would end it. */
  static final long RESET_PAUSE_IN_CALL_MS = 30_000;

  private static final long FAULT_AFTER_MS = 3_000;

  /** The module's port. No method waits or fails. */
  public interface Port extends AtChannel.Port {
    /** Closes the port once what was written has gone, and opens it again. */
    void reopen();
  }

  /** How far the module is from taking a dial. */
  public enum State {
    ABSENT,
    WAKING,
    READY
  }

  private final Port port;
  private final FaultSink faults;
  private final Dialect dialect;
  private final AtChannel channel;
  private final ModemPhone phone;
  private final SideWork side;
  private final Request waking = new Request(this);
  private final Restarts restarts = new Restarts();
  private Phone.@Nullable Events events;
  private State state = State.ABSENT;
  private long nowMs;
  private long sideTickAtMs = Long.MIN_VALUE;
  private long wakingSinceMs;
  private long resetAtMs = AtChannel.NEVER;
  private long wakeAtMs = AtChannel.NEVER;
  private boolean inCall;
  private boolean callConfirmed;
  private boolean setUpDue;

  /** {@code emergencyNumber} tells whether a number that the module lists is one in force. */
  public Modem(
      ModemSettings settings, Port port, Predicate<String> emergencyNumber, FaultSink faults) {
    this.port = port;
    this.faults = faults;
    dialect = Dialect.named(settings.dialect());
    channel = new AtChannel(port, new Ear());
    phone = new ModemPhone(this, dialect, emergencyNumber);
    side = new SideWork(this, settings, dialect, faults);
  }

  public Phone phone() {
    return phone;
  }

  /** Names who gets the events of calls. It must be called before the port is opened. */
  public void reportTo(Phone.Events receiver) {
    events = receiver;
  }

  /** Adds a side feature, before the port is opened. */
  public void add(Feature feature) {
    side.features.add(feature);
  }

  /** Gives the time before the controller is called, since that may then use the phone. */
  public void setTime(long timeMs) {
    nowMs = timeMs;
  }

  public void portOpened(long timeMs) {
    nowMs = timeMs;
    leave(State.WAKING);
    channel.opened();
    wake();
  }

  public void portLost(String cause, long timeMs) {
    nowMs = timeMs;
    faults.raise(Fault.MODEM, cause);
    leave(State.ABSENT);
  }

  /** Begins again from what the module says now, after an error in the unit. */
  public void recover(long timeMs) {
    nowMs = timeMs;
    if (state != State.ABSENT) {
      leave(State.WAKING);
      wake();
    }
  }

  public void received(byte[] bytes, int count, long timeMs) {
    nowMs = timeMs;
    if (state != State.ABSENT) {
      channel.received(bytes, count, timeMs);
      review();
    }
  }

  /** When {@link #tick} has something to do. */
  public long deadlineMs() {
    return Math.min(Math.min(sideTickAtMs, wakeAtMs), Math.min(channel.deadlineMs(), resetAtMs));
  }

  public void tick(long timeMs) {
    nowMs = timeMs;
    if (state != State.ABSENT) {
      channel.tick(timeMs);
      review();
    }
    if (timeMs >= wakeAtMs) {
      wake();
    }
    if (timeMs >= sideTickAtMs) {
      sideTickAtMs = timeMs + SideWork.TICK_MS;
      side.tick(timeMs);
    }
  }

  private void review() {
    if (ready() && restarts.noticed() && !phone.dialling()) {
      recover(nowMs);
    } else if (ready() && channel.silences() >= SILENCES_OF_A_HANG) {
      faults.raise(Fault.MODEM, "the module has stopped answering");
      recover(nowMs);
      resetAtMs = nowMs + (inCall && callConfirmed ? RESET_PAUSE_IN_CALL_MS : WAKE_TIMEOUT_MS);
    } else if (nowMs >= resetAtMs) {
      leave(State.ABSENT);
      port.write("AT+CFUN=1,1\r".getBytes(StandardCharsets.ISO_8859_1));
      port.reopen();
    } else if (ready() && setUpDue && !channel.hasUrgent()) {
      // Only now, so that a start into a crash loads none of it before the dial.
      setUpDue = false;
      side.moduleStarted(nowMs);
    }
  }

  private void leave(State next) {
    boolean wasReady = ready();
    state = next;
    wakingSinceMs = nowMs;
    wakeAtMs = AtChannel.NEVER;
    resetAtMs = next == State.ABSENT ? AtChannel.NEVER : nowMs + RESET_PAUSE_MS;
    waking.forget();
    phone.forget();
    channel.reset(nowMs);
    if (wasReady) {
      events().moduleLost(nowMs);
    }
  }

  private void wake() {
    String text = wakeAtMs == AtChannel.NEVER ? "E0V1Q0" : "E0"; // Some refuse V or Q.
    wakeAtMs = AtChannel.NEVER;
    restarts.waking();
    if (dialect.preloads()) {
      channel.escape();
    }
    waking.ask(text, Rank.URGENT, WAKE_TIMEOUT_MS, this::woken);
  }

  private void woken(Answer answer, long timeMs) {
    if (answer.refused() && timeMs - wakingSinceMs < FAULT_AFTER_MS) {
      wakeAtMs = timeMs + WAKE_TIMEOUT_MS / 4; // It is booting, and would refuse a dial too.
      return;
    }
    if (answer.ok() || answer.refused()) {
      restarts.echoTurnedOff();
      waking.ask("+CFUN?", Rank.CALL, WAKE_TIMEOUT_MS / 2, this::radioTold);
      return;
    }
    if (timeMs - wakingSinceMs >= FAULT_AFTER_MS) {
      faults.raise(Fault.MODEM, "the module does not answer");
    }
    wake();
  }

  private void radioTold(Answer answer, long timeMs) {
    if (RadioWatch.isOff(answer)) {
      waking.ask(
          "+CFUN=1", Rank.CALL, RadioWatch.TURN_ON_TIMEOUT_MS, (second, laterMs) -> becomeReady());
    } else {
      becomeReady();
    }
  }

  private void becomeReady() {
    state = State.READY;
    resetAtMs = AtChannel.NEVER;
    setUpDue = true;
    faults.clear(Fault.MODEM);
    events().moduleReady(restarts.take(), nowMs);
  }

  public State state() {
    return state;
  }

  public SimState sim() {
    return side.sim.state();
  }

  public Network network() {
    return ready() ? side.network.network() : Network.UNKNOWN;
  }

  /** 0 if it is not known. */
  public int signalDbm() {
    return ready() ? side.network.signalDbm() : 0;
  }

  boolean ready() {
    return state == State.READY;
  }

  boolean inCall() {
    return inCall;
  }

  Phone.Events events() {
    return Objects.requireNonNull(events);
  }

  void send(Command command) {
    if (state != State.ABSENT) {
      channel.send(command, nowMs);
    }
  }

  boolean withdraw(Command command) {
    return channel.withdraw(command);
  }

  void callBegins() {
    inCall = true;
    callConfirmed = false;
    side.features.dropSlow();
  }

  void callTaken() {
    callConfirmed = true;
    if (!setUpDue) {
      side.setUp.renewReports();
    }
  }

  void callListed(Listing listing) {
    if (listing.state() != Listing.State.UNKNOWN) {
      inCall = listing.up();
      callConfirmed = inCall;
    }
  }

  void emergencyDialFailed() {
    inCall = false;
    side.radio.ask();
    side.features.each(feature -> feature.emergencyDialFailed(nowMs));
  }

  boolean restarted() {
    return restarts.noticed();
  }

  void restartNoticed() {
    restarts.notice();
  }

  void resetSoon() {
    resetAtMs = nowMs;
  }

  private final class Ear implements AtChannel.Listener {
    @Override
    public void unsolicited(Line line, long timeMs) {
      if (!ready()) {
        return;
      }
      String name = line.name();
      if (name.equals("RING") || (name.equals("+CRING") && line.text(0).startsWith("VOICE"))) {
        events().ringing(timeMs);
      } else if (name.startsWith("NO ") || name.equals("BUSY")) {
        events().carrierLost(timeMs);
      } else if (!dialect.translate(line, events(), timeMs)) {
        side.unsolicited(line, timeMs);
      }
    }

    @Override
    public void banner(long timeMs) {
      restarts.notice();
      if (ready()) {
        recover(timeMs);
      }
    }

    @Override
    public void echoed() {
      restarts.echoed();
    }
  }
}

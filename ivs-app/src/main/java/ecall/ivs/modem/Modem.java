package ecall.ivs.modem;

import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The module's life: waking it, noticing that it has restarted or hung, and resetting it. It has no
 * thread, clock or port of its own. One thread at a time may call, with the monotonic time.
 */
public final class Modem {
  /**
   * A module is reset after this much silence, and no more often. That is longer than it takes to
   * boot or to answer, so a reset meets no module that is merely slow.
   */
  static final long RESET_PAUSE_MS = 45_000;

  private static final long UNANSWERED_FAULT_MS = 5_000;
  private static final long UNREADY_FAULT_MS = 60_000;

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

  private enum Call {
    NONE,
    REQUESTED,
    UP
  }

  private final Port port;
  private final FaultSink faults;
  private final AtChannel channel;
  private final ModemPhone phone;
  private final SideWork side;
  private final WakeUp wakeUp;
  private final Restarts restarts = new Restarts();
  private Phone.@Nullable Events events;
  private State state = State.ABSENT;
  private Call call = Call.NONE;
  private long nowMs;
  private long faultAtMs = AtChannel.NEVER;
  private long resetIfSilentAtMs = AtChannel.NEVER;
  private long resetAtMs = AtChannel.NEVER;
  private long nextResetMs = Long.MIN_VALUE;

  /** {@code emergencyNumber} tells whether a number that the module lists is one in force. */
  public Modem(
      ModemSettings settings, Port port, Predicate<String> emergencyNumber, FaultSink faults) {
    this.port = port;
    this.faults = faults;
    side = new SideWork(this, settings, restarts, faults);
    wakeUp = new WakeUp(this, restarts, side.setUp);
    channel = new AtChannel(port, new UrcListener(this, settings.profile(), restarts, side));
    phone = new ModemPhone(this, settings.profile(), emergencyNumber);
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

  /** With the ignition off, the module and its radio are checked far less often. */
  public void setParked(boolean parked, long timeMs) {
    nowMs = timeMs;
    side.setParked(parked, timeMs);
  }

  public void portOpened(long timeMs) {
    nowMs = timeMs;
    leave(State.WAKING);
    resetIfSilentAtMs = timeMs + RESET_PAUSE_MS;
    channel.opened(timeMs);
    wakeUp.begin();
  }

  public void portLost(String cause, long timeMs) {
    nowMs = timeMs;
    faults.raise(Fault.MODEM, cause);
    leave(State.ABSENT);
  }

  /** Begins again from what the module says now: after its restart, or an error in the unit. */
  public void recover(long timeMs) {
    nowMs = timeMs;
    if (state != State.ABSENT) {
      leave(State.WAKING);
      wakeUp.begin();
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
    if (state == State.ABSENT) {
      return side.deadlineMs();
    }
    long lifeMs = Math.min(faultAtMs, Math.min(resetAtMs, resetIfSilentAtMs));
    long workMs = Math.min(channel.deadlineMs(), Math.min(wakeUp.deadlineMs(), side.deadlineMs()));
    return Math.min(lifeMs, workMs);
  }

  public void tick(long timeMs) {
    nowMs = timeMs;
    if (state != State.ABSENT) {
      channel.tick(timeMs);
      wakeUp.tick(timeMs);
      review();
    }
    side.tick(timeMs);
  }

  private void review() {
    if (channel.responsive()) {
      resetIfSilentAtMs = AtChannel.NEVER;
    }
    if (nowMs >= Math.min(resetAtMs, resetIfSilentAtMs)) {
      reset();
    } else if (nowMs >= faultAtMs) {
      reportUnready();
    } else if (ready() && restarts.noticed() && !phone.dialling()) {
      recover(nowMs);
    } else if (ready() && !wakeUp.running() && !channel.hasUrgent()) {
      // Only now, so that a start into a crash loads none of it before the dial.
      side.startIfDue();
    }
  }

  private void reportUnready() {
    long waitedMs = nowMs - wakeUp.beganAtMs();
    faultAtMs = waitedMs < UNREADY_FAULT_MS ? nowMs + UNREADY_FAULT_MS - waitedMs : AtChannel.NEVER;
    if (!channel.responsive()) {
      faults.raise(Fault.MODEM, "the module does not answer");
    } else if (waitedMs >= UNREADY_FAULT_MS) {
      faults.raise(Fault.MODEM, "the module answers, but does not become ready");
    }
  }

  private void reset() {
    nextResetMs = nowMs + RESET_PAUSE_MS;
    leave(State.ABSENT);
    port.write("AT+CFUN=1,1\r".getBytes(StandardCharsets.ISO_8859_1));
    port.reopen();
  }

  private void leave(State next) {
    boolean wasReady = ready();
    state = next;
    resetAtMs = AtChannel.NEVER;
    if (next == State.ABSENT) {
      resetIfSilentAtMs = AtChannel.NEVER;
    }
    faultAtMs = next == State.ABSENT ? AtChannel.NEVER : nowMs + UNANSWERED_FAULT_MS;
    wakeUp.stop();
    side.stop();
    phone.forget();
    channel.reset(nowMs);
    if (wasReady) {
      events().moduleLost(nowMs);
    }
  }

  /** The channel has had no answer for longer than any answer takes. */
  void fellSilent() {
    faults.raise(Fault.MODEM, "the module does not answer");
    long restMs = RESET_PAUSE_MS - AtChannel.SLOWEST_ANSWER_MS;
    resetIfSilentAtMs = Math.min(resetIfSilentAtMs, nowMs + restMs);
    recover(nowMs);
  }

  /** The module is awake, its radio is on, and its eCall commands are set up. */
  void woken() {
    boolean restarted = restarts.take();
    side.moduleWoken();
    if (!ready()) {
      state = State.READY;
      faultAtMs = AtChannel.NEVER;
      faults.clear(Fault.MODEM);
      events().moduleReady(restarted, nowMs);
    }
  }

  /** Sets the module up again, and leaves its call alone. */
  void setUpAgain() {
    if (ready() && !wakeUp.running()) {
      wakeUp.begin();
    }
  }

  /** The module has forgotten its settings. During a call, the listing shows if that is lost. */
  void settingsLost() {
    if (inCall()) {
      setUpAgain();
    } else {
      restarts.notice();
    }
  }

  public State state() {
    return state;
  }

  public SimState sim() {
    return side.sim.state();
  }

  /** Whether the SIM is for eCall only, so that the module rightly does not register. */
  public boolean ecallOnlySim() {
    return side.ecallOnlySim.found();
  }

  public Network network() {
    return ready() ? side.network.network() : Network.UNKNOWN;
  }

  /** 0 if it is not known. */
  public int signalDbm() {
    return ready() ? side.network.signalDbm() : 0;
  }

  long nowMs() {
    return nowMs;
  }

  boolean ready() {
    return state == State.READY;
  }

  boolean inCall() {
    return call != Call.NONE;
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

  /** The module has surely restarted, so the command in flight will get no answer. */
  void commandLost() {
    channel.checkSoon(nowMs);
  }

  void callBegins() {
    call = call == Call.UP ? Call.UP : Call.REQUESTED;
    side.features.dropSlow();
  }

  void callRefused() {
    call = call == Call.UP ? Call.UP : Call.NONE;
  }

  void callTaken() {
    call = Call.UP;
    if (restarts.noticed()) {
      setUpAgain(); // The restart came before the dial, so this call is not lost.
    }
  }

  void callListed(Listing listing) {
    if (listing.state() != Listing.State.UNKNOWN) {
      call = listing.up() ? Call.UP : Call.NONE;
    }
  }

  void emergencyDialFailed() {
    call = Call.NONE;
    side.radio.askNow();
    side.features.each(feature -> feature.emergencyDialFailed(nowMs));
  }

  boolean restarted() {
    return restarts.noticed();
  }

  void resetSoon() {
    resetAtMs = Math.max(nowMs, nextResetMs);
  }
}

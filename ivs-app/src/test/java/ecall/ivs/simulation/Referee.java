package ecall.ivs.simulation;

import ecall.ivs.call.Destinations.Service;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.incident.Mode;
import ecall.ivs.simulation.FakeModule.Quirk;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.ivs.simulation.Tally.Item;
import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Holds a {@link World} to the rules of docs/call.md. It judges by the true clock, and by what
 * reaches the module, the far end and the disk. {@link OwedCalls} and {@link Redials} do their
 * part.
 */
final class Referee implements FakeNetwork.Watcher, World.Watcher {
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  /** How long after trouble with the module the unit may still be busy with it. */
  private static final long RECOVERY_MS = 20_000;

  private final World world;
  private final Tally tally;
  private final OwedCalls owed;
  private final Redials redials;
  private final List<World.Watcher> parts;
  private final List<Long> triggersMs = new ArrayList<>();
  private final List<Call> dialledByUser = new ArrayList<>();
  private long troubleUntilMs = LONG_AGO;
  private long misleadingUntilMs = LONG_AGO;
  private long userDialMs = LONG_AGO;
  private long lastDialMs = LONG_AGO;
  private long lastAttemptMs = LONG_AGO;
  private long lastCallMs = LONG_AGO;
  private long lastEndMs = LONG_AGO;
  private long lostTrackMs = LONG_AGO;
  private long unstoredUntilMs = LONG_AGO;
  private long diedMs = LONG_AGO;
  private boolean triggerIsDated;
  private boolean psapHasAsked;
  private int failedEcalls;

  Referee(World world, Tally tally) {
    this.world = world;
    this.tally = tally;
    owed = new OwedCalls(world, tally);
    redials = new Redials(world, this, tally);
    parts = List.of(owed, redials);
    world.watcher = this;
    world.network.watchers.addAll(List.of(owed, redials, this));
  }

  static boolean isDial(String bytes) {
    return bytes.startsWith("ATD112")
        || bytes.startsWith("ATD" + FakeNetwork.SERVICE)
        || bytes.startsWith("AT+CECALL=2")
        || bytes.startsWith("AT+CECALL=3");
  }

  void require(boolean rule, Supplier<String> otherwise) {
    if (!rule) {
      throw new AssertionError("at " + now() + ", " + otherwise.get());
    }
  }

  private long now() {
    return world.time.nowMs();
  }

  private boolean live() {
    return world.settings.mode() == Mode.LIVE;
  }

  // What the story does.

  void setCrashSignal(boolean set) {
    world.note(() -> "crash signal " + set);
    if (set && !world.crashSignal && owed.crashSignalRises()) {
      triggered(true);
    }
    world.setCrashSignal(set);
  }

  void holdSos() {
    world.note(() -> "SOS");
    owed.sos();
    triggered(false);
    world.holdSos();
  }

  private void triggered(boolean crash) {
    boolean alone = world.network.call == null && now() > lastDialMs + 200_000;
    triggersMs.add(now());
    triggerIsDated = world.listening() && world.vehicle.dateIsConfirmed();
    redials.triggered(crash);
    Service service = world.destinations.service();
    if (service != null && live() && alone && world.listening()) {
      long triggerMs = now();
      long limitMs = service.answerWithin().toMillis() + 1_000;
      world.time.after(limitMs, () -> checkFallback(triggerMs));
    }
  }

  /** The service may delay the 112 eCall by answer_within, and by no more. */
  private void checkFallback(long triggerMs) {
    if (calmSince(triggerMs)) {
      boolean dealtWith =
          world.network.calls.stream()
              .filter(call -> call.startMs >= triggerMs)
              .anyMatch(call -> call.emergency() || call.connectedMs >= 0);
      require(dealtWith, () -> "the service has held up the eCall for " + triggerMs);
      tally.count(Item.FALLBACKS_IN_TIME);
    }
  }

  void userDials() {
    userDialMs = now();
    trouble(0);
  }

  /** For that long the unit cannot be expected to follow a call exactly. */
  void trouble(long ms) {
    troubleUntilMs = Math.max(troubleUntilMs, now() + ms + RECOVERY_MS);
    redials.troubled();
  }

  /** The same, where the unit may even be told something false. */
  void misleading(long ms) {
    trouble(ms);
    misleadingUntilMs = troubleUntilMs;
  }

  /** The running time misses the next while, as it does while the unit is down. */
  void losesTrack(long ms) {
    lostTrackMs = Math.max(lostTrackMs, now() + ms);
  }

  boolean calmSince(long ms) {
    return world.listening() && troubleUntilMs < ms;
  }

  boolean toldTruthSince(long ms) {
    return misleadingUntilMs < ms;
  }

  boolean dialIsAboutCrash() {
    return owed.dialIsAboutCrash();
  }

  boolean userHasDialled() {
    return now() < userDialMs + 60_000;
  }

  boolean wasDialledByUser(Call call) {
    return dialledByUser.contains(call);
  }

  boolean unitCouldTellConnected(Call call) {
    var quirks = world.module.quirks;
    boolean hidden =
        quirks.contains(Quirk.LISTS_NOTHING)
            || (quirks.contains(Quirk.LISTS_ECALL_AS_ALERTING) && call.type >= 0);
    return !hidden || psapHasAsked;
  }

  long oldestLiveTriggerMs() {
    long lifeMs = world.settings.eraseAfter().toMillis();
    long recentMs = Math.max(lastCallMs, lastDialMs) - lifeMs;
    return triggersMs.stream().filter(ms -> ms > recentMs).findFirst().orElse(LONG_AGO);
  }

  private long lastTriggerMs() {
    return triggersMs.isEmpty() ? LONG_AGO : triggersMs.get(triggersMs.size() - 1);
  }

  /** Whether a witness that may be believed shows the unit how long ago that moment was. */
  private boolean unitKnowsAgeOf(long ms) {
    return unstoredUntilMs < ms
        && (lostTrackMs < ms || (triggerIsDated && world.vehicle.dateIsConfirmed()));
  }

  /** Null once nothing is owed. */
  String outstanding() {
    owed.expire();
    if (!live()) {
      return null;
    }
    return owed.anyOpen()
        ? owed.oldest()
        : redials.redialOwed() ? "a drop was not redialled" : null;
  }

  /** Nothing personal may be left of an incident that the unit knows to be too old. */
  void checkErasure() {
    long limitMs = world.settings.eraseAfter().toMillis();
    if (!triggersMs.isEmpty()
        && now() > lastTriggerMs() + limitMs
        && now() > userDialMs + limitMs
        && (now() > world.vehicle.fixFromMs + 10_000 || !world.vehicle.hasFix())
        && unitKnowsAgeOf(lastTriggerMs())) {
      require(!world.disk.holdsPersonalData(), () -> "the disk still holds an incident");
      Msd held = world.module.held;
      require(
          held == null || !held.vin().equals(Vehicle.VIN), () -> "the module still holds an MSD");
      tally.count(Item.ERASURES);
    }
  }

  // What the unit does.

  @Override
  public void armed() {
    lostTrackMs = diedMs == LONG_AGO ? lostTrackMs : now();
    trouble(0);
    boolean mayLookNew =
        unstoredUntilMs >= diedMs || !world.board.hasJournal || lastTriggerMs() >= diedMs;
    if (world.crashSignal && mayLookNew) {
      // Without its journal, the unit must take a set signal for a new crash.
      triggered(true);
      triggerIsDated = false;
    }
    triggerIsDated &= world.board.hasJournal;
    parts.forEach(World.Watcher::armed);
  }

  @Override
  public void dying() {
    diedMs = now();
    unstoredUntilMs = world.board.stored() ? unstoredUntilMs : now();
    trouble(0);
    parts.forEach(World.Watcher::dying);
  }

  @Override
  public void crashSeenClear() {
    owed.crashSeenClear();
  }

  @Override
  public void stored() {
    owed.stored();
  }

  @Override
  public void happened(IncidentEvent event) {
    owed.happened(event);
    lastAttemptMs = event.step() instanceof Step.Dialled ? now() : lastAttemptMs;
    failedEcalls = event.step() instanceof Step.Connected ? 0 : failedEcalls;
  }

  @Override
  public void written(String bytes) {
    parts.forEach(part -> part.written(bytes));
    if (isDial(bytes) && !world.network.connected()) {
      lastDialMs = now();
    } else if (bytes.equals("ATA\r") && live()) {
      checkAnswerIsInTime();
    }
  }

  private void checkAnswerIsInTime() {
    long lastMs = Math.max(lastCallMs, lastDialMs);
    // After trouble, the unit may have taken its call to be up for longer than it was.
    boolean troubled = troubleUntilMs - RECOVERY_MS > lastMs;
    // Nor can it know how much of a dial reached a module that restarted.
    boolean dialMayBeLost = lastAttemptMs > lastMs && !calmSince(lastAttemptMs);
    lastMs = dialMayBeLost ? lastAttemptMs : lastMs;
    long allowedMs = world.settings.t9().toMillis() * (troubled ? 2 : 1) + 5_000;
    if (toldTruthSince(lastMs + 5_000) && unitKnowsAgeOf(lastTriggerMs())) {
      require(now() <= lastMs + allowedMs, () -> "a call is answered after T9");
    }
  }

  // What happens on the line.

  @Override
  public void began(Call call) {
    psapHasAsked = false;
    if (call.incoming) {
      expectAnswer(call);
      return;
    }
    require(live() || !call.emergency(), () -> "test mode reaches the emergency services");
    if (userHasDialled() && call.type < 0 && !call.toService()) {
      dialledByUser.add(call);
    } else if (call.emergency() && !call.unintended && calmSince(now() - 1)) {
      long ageMs = now() - lastTriggerMs();
      require(
          ageMs < world.settings.eraseAfter().toMillis() || !unitKnowsAgeOf(lastTriggerMs()),
          () -> "an incident is dialled " + ageMs + " ms after its trigger");
      checkRoute(call);
    }
  }

  /** The MSD may be given up only where the rules say so. */
  private void checkRoute(Call call) {
    if (call.type >= 0) {
      require(call.msd != null || world.module.held != null, () -> "an eCall has no MSD");
      return;
    }
    long windowMs = world.settings.retryWindow().toMillis();
    boolean allowed =
        world.dialect.equals("voice")
            || world.module.quirks.contains(Quirk.NO_ECALL)
            || failedEcalls >= 3
            || now() >= lastTriggerMs() + windowMs
            || !calmSince(Math.min(lastTriggerMs(), now() - windowMs));
    require(allowed, () -> "a plain call is dialled after " + failedEcalls + " failed eCalls");
    tally.count(Item.PLAIN_CALLS);
  }

  private void expectAnswer(Call call) {
    long lastMs = Math.max(lastCallMs, lastDialMs);
    boolean within =
        lastDialMs >= lastTriggerMs()
            && lastDialMs
                < Math.max(lastAttemptMs, lastCallMs) + 60_000 // No suspend came within the dial.
            && userDialMs < lastTriggerMs()
            && now() < lastMs + world.settings.t9().toMillis() - 60_000
            && now() < oldestLiveTriggerMs() + world.settings.eraseAfter().toMillis() - 10_000
            && unstoredUntilMs < oldestLiveTriggerMs()
            && (lostTrackMs < lastTriggerMs()
                || world.vehicle.clockSkewMs == 0 && world.vehicle.firstFixesSkewMs == 0)
            && world.board != null
            && world.board.hasJournal;
    boolean afterCaller =
        world.network.calls.size() > 1
            && world.network.calls.get(world.network.calls.size() - 2).incoming;
    long ringMs = now();
    world.network.during(
        3_500,
        () -> {
          boolean answered = call.connectedMs >= 0;
          if (live() && calmSince(ringMs) && lastTriggerMs() < ringMs && !afterCaller) {
            require(answered || !within, () -> "a call-back is not answered");
            tally.count(answered ? Item.CALL_BACKS_ANSWERED : Item.RINGS_IGNORED);
          }
        });
  }

  @Override
  public void requested(Call call) {
    psapHasAsked = true;
    int before = call.received.size();
    long askedMs = now();
    if (call.type >= 0 && before > 0 && !call.unintended) {
      world.network.during(1_000, () -> checkUpdate(call, before, askedMs));
    }
  }

  private void checkUpdate(Call call, int before, long askedMs) {
    long lifeMs = world.settings.eraseAfter().toMillis();
    if (!calmSince(call.startMs)
        || now() > oldestLiveTriggerMs() + lifeMs - 5_000
        || lostTrackMs > oldestLiveTriggerMs()) {
      return;
    }
    require(call.received.size() > before, () -> "the request at " + askedMs + " got no MSD");
    Msd earlier = call.received.get(before - 1);
    Msd update = call.received.get(before);
    require(
        update.messageId() == earlier.messageId() % 255 + 1, () -> "an update has the wrong id");
    require(
        update.timestamp() == earlier.timestamp()
            || lastTriggerMs() >= Math.min(call.startMs, lastAttemptMs)
            || !triggerIsDated,
        () -> "an update has another timestamp");
    tally.count(Item.UPDATES);
  }

  @Override
  public void received(Call call, Msd msd) {
    boolean blank = !msd.vin().equals(Vehicle.VIN);
    require(call.type < 0 || !blank, () -> "the PSAP gets a blank MSD");
    require(call.type < 0 || msd.testCall() == call.type < 2, () -> "the test flag is wrong");
    if (call.emergency()
        && call.type >= 0
        && calmSince(call.startMs)
        && call.received.size() == 1) {
      require(
          !msd.positionTrusted() || world.vehicle.ageOfPositionMs(msd) < 60_000,
          () -> "an old position is sent as trusted");
      long stampMs = msd.timestamp() * 1000 - Time.START_UTC_MS;
      // A trigger that an earlier call covered, or that came after this dial, is not in this MSD.
      boolean ofLastTrigger = lastEndMs <= lastTriggerMs() && lastTriggerMs() < call.startMs - 100;
      boolean known = triggerIsDated && unstoredUntilMs <= lastTriggerMs();
      require(
          !ofLastTrigger || !known || Math.abs(stampMs - lastTriggerMs()) < 3_000,
          () -> "the timestamp " + stampMs + " is not the trigger's");
    }
  }

  @Override
  public void ended(Call call, End end) {
    boolean failed = call.connectedMs < 0;
    boolean looksFailed = failed || !unitCouldTellConnected(call) || now() < call.connectedMs + 500;
    failedEcalls += looksFailed && call.type >= 2 ? 1 : 0;

    if (!failed && (call.emergency() || call.toService() || call.incoming)) {
      lastCallMs = wasDialledByUser(call) ? lastCallMs : now();
      lastEndMs = now();
    }
    boolean t2 = now() >= call.startMs + world.settings.t2().toMillis();
    require(
        end != End.HUNG_UP
            || !call.emergency()
            || failed
            || t2
            || call.unintended
            || !calmSince(call.startMs),
        () -> "the unit hangs up an emergency call");
  }
}

package ecall.ivs.simulation;

import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.line.CallType;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.ivs.simulation.Tally.Item;
import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.List;

/** The first half of the one rule: a real emergency always gets its call. */
final class OwedCalls implements FakeNetwork.Watcher, World.Watcher {
  private static final long REAL_CONVERSATION_MS = 15_000;

  private static final class Trigger {
    final long atMs;

    /** Whether the PSAP must learn that it was a crash. */
    boolean crash;

    boolean known;
    boolean stored;
    boolean dialled;

    /** The service has heard of it, which counts if its call is then cleared. */
    boolean toldToService;

    Trigger(long atMs, boolean crash, boolean known) {
      this.atMs = atMs;
      this.crash = crash;
      this.known = known;
    }
  }

  private final World world;
  private final Tally tally;
  private final List<Trigger> open = new ArrayList<>();

  /** Whether a set crash signal is an old one, for the running unit and for its journal. */
  private boolean latched;

  private boolean latchStored;
  private boolean signalSeen;
  private boolean callIsAboutCrash;
  private boolean dialIsAboutCrash;
  private boolean psapHasAsked;

  OwedCalls(World world, Tally tally) {
    this.world = world;
    this.tally = tally;
  }

  boolean anyOpen() {
    return !open.isEmpty();
  }

  boolean dialIsAboutCrash() {
    return dialIsAboutCrash;
  }

  String oldest() {
    Trigger first = open.get(0);
    return (first.crash ? "the crash" : "the SOS") + " at " + first.atMs + " got no call";
  }

  /** Returns whether it is a new crash, and not a signal that has not been seen clear. */
  boolean crashSignalRises() {
    boolean old = world.listening() ? latched : latchStored;
    if (!old) {
      add(true);
    }
    latched |= world.listening();
    return !old;
  }

  void sos() {
    add(false);
  }

  private void add(boolean crash) {
    tally.count(Item.INCIDENTS);
    open.add(new Trigger(world.time.nowMs(), crash, world.listening()));
    if (world.board == null || !world.board.hasJournal) {
      // An incident that is open when the journal is read at last takes the stored one's place.
      open.stream().filter(each -> each.stored).forEach(each -> each.crash = false);
    }
    Call call = world.network.call;
    if (call != null && world.network.connected() && (call.emergency() || psapHasAsked)) {
      serve(callIsAboutCrash);
    }
  }

  /** A second press within the cancel window has withdrawn the last SOS. */
  void cancelled() {
    open.removeIf(each -> !each.crash && each == open.get(open.size() - 1));
  }

  @Override
  public void armed() {
    signalSeen = world.crashSignal;
    latched = world.crashSignal || (latchStored && world.board.hasJournal);
    for (Trigger each : List.copyOf(open)) {
      boolean signalTells =
          each.crash && world.crashSignal && !(latchStored && world.board.hasJournal);
      boolean seen = each.known;
      each.known = each.stored ? world.board.hasJournal : signalTells;
      if (!each.stored && !signalTells) {
        open.remove(each);
        tally.count(seen ? Item.WAIVED_UNSTORED : Item.WAIVED_UNSEEN);
      }
    }
  }

  @Override
  public void crashSeenClear() {
    latched = false;
    signalSeen = true;
  }

  @Override
  public void stored() {
    if (world.board.armed) {
      latchStored = latched || (latchStored && !signalSeen && !world.crashSignal);
      latched = latchStored;
      open.forEach(each -> each.stored |= each.known);
    }
  }

  /** Forgets what has grown too old to be called in. */
  void expire() {
    long limitMs = world.settings.eraseAfter().toMillis() - 5_000;
    for (Trigger each : List.copyOf(open)) {
      if (world.time.nowMs() - each.atMs >= limitMs) {
        open.remove(each);
        tally.count(Item.TOO_OLD);
      }
    }
  }

  @Override
  public void began(Call call) {
    psapHasAsked = false;
    boolean plainForCrash = call.type < 0 && !call.incoming && !call.unintended && dialIsAboutCrash;
    callIsAboutCrash = call.type == 3 || plainForCrash;
    open.forEach(each -> each.toldToService = false);
  }

  @Override
  public void written(String bytes) {
    if (Referee.isDial(bytes)) {
      open.forEach(each -> each.dialled = true);
    }
  }

  @Override
  public void connected(Call call) {
    if (call.emergency()) {
      serve(callIsAboutCrash);
    }
  }

  @Override
  public void requested(Call call) {
    if (call.fromPsap) {
      psapHasAsked = true;
      open.stream().filter(each -> each.dialled).forEach(each -> each.crash = false);
      serve(false);
    }
  }

  @Override
  public void received(Call call, Msd msd) {
    if (call.emergency() || call.fromPsap) {
      callIsAboutCrash |= msd.automatic();
      serve(callIsAboutCrash);
    }
  }

  @Override
  public void happened(IncidentEvent event) {
    Call call = world.network.call;
    if (event.step() instanceof Step.Dialled dial) {
      dialIsAboutCrash = dial.type() == CallType.AUTOMATIC; // A plain call itself does not say.
      if (dial.route() == Step.Route.VOICE && call != null && call.emergency()) {
        callIsAboutCrash |= dialIsAboutCrash; // The plain call that it asks for is up already.
        if (world.network.connected()) {
          serve(callIsAboutCrash);
        }
      }
    }
    if (event.step() instanceof Step.MsdSent sent && (call == null || call.toService())) {
      boolean automatic = Msd.decode(sent.octets()).automatic();
      // The MSD of the dial goes to the backend just before the call begins.
      world.time.after(
          call == null ? 50 : 0,
          () -> open.forEach(each -> each.toldToService |= automatic || !each.crash));
    }
  }

  @Override
  public void ended(Call call, End end) {
    psapHasAsked = false;
    if (call.toService()
        && end == End.CLEARED
        && world.time.nowMs() - call.connectedMs >= REAL_CONVERSATION_MS - 1_000) {
      for (Trigger each : List.copyOf(open)) {
        if (each.toldToService || each.dialled) {
          open.remove(each);
          tally.count(Item.SERVED_BY_SERVICE);
        }
      }
    }
  }

  private void serve(boolean crashesToo) {
    for (Trigger each : List.copyOf(open)) {
      if (crashesToo || !each.crash) {
        open.remove(each);
        tally.count(each.crash ? Item.CRASHES_SERVED : Item.SOS_SERVED);
      }
    }
  }
}

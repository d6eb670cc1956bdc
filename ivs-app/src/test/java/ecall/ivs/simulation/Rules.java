package ecall.ivs.simulation;

import ecall.ivs.incident.Mode;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Judges an episode by what reaches the module, the PSAP and the disk. It reads nothing of the
 * controller. A rule is waived only where the unit could not know better, and each place says why.
 */
final class Rules implements FakeNetwork.Watcher {
  /** How long after a fault the unit may still be mistaken about its module. */
  private static final long AFTERMATH_MS = 8_000;

  /** How long a unit takes to see what the network has done, and to store it. */
  private static final long NOTICE_MS = 1_000;

  private record Crash(long atMs, long clockSkewMs) {}

  private record Handover(long atMs, int id) {}

  private final World world;
  private final Time time;
  private final Tally tally;
  private final List<Crash> unreported = new ArrayList<>();
  private final Set<Integer> clearedDown = new HashSet<>();
  private final Map<Integer, Handover> handovers = new HashMap<>();
  private final Map<Integer, Integer> lastIdAtPsap = new HashMap<>();
  private long troubledUntilMs = -AFTERMATH_MS;
  private long triggeredAtMs = -1;
  private long firstCrashMs = Long.MAX_VALUE;
  private long lastEndMs = -NOTICE_MS;
  private long blindMs;
  private long diedAtMs;
  private Call crossing;
  private boolean helpWanted;
  private boolean everWanted;
  private boolean staleJournal;

  Rules(World world, Tally tally) {
    this.world = world;
    this.tally = tally;
    time = world.time;
    world.network.watcher = this;
    world.onDeath = this::died;
  }

  private static void require(boolean holds, String broken) {
    if (!holds) {
      throw new AssertionError(broken);
    }
  }

  private boolean live() {
    return world.settings.mode() == Mode.LIVE;
  }

  private long keepMs() {
    return world.settings.eraseAfter().toMillis();
  }

  /** The port, the module or the process is at fault for that long from now. */
  void trouble(long ms) {
    lastIdAtPsap.clear(); // The unit may not have heard that the module took the last one.
    troubledUntilMs = Math.max(troubledUntilMs, time.nowMs() + ms);
  }

  private boolean calmSince(long ms) {
    return world.board != null && troubledUntilMs + AFTERMATH_MS <= ms;
  }

  void crashed() {
    askedForHelp();
    firstCrashMs = Math.min(firstCrashMs, time.nowMs());
    if (live()) {
      unreported.add(new Crash(time.nowMs(), world.vehicle.clockSkewMs));
    }
  }

  void askedForHelp() {
    triggeredAtMs = time.nowMs();
    helpWanted |= live();
    everWanted |= live();
  }

  private void died(Board board) {
    trouble(0);
    diedAtMs = time.nowMs();
    if (board.ahead()) {
      forgetfulStart();
    }
  }

  /** What the disk has not kept, the unit cannot know. */
  void forgetfulStart() {
    waive();
    clearedDown.clear();
    helpWanted = everWanted;
    staleJournal = true;
  }

  private void waive() {
    tally.crashesWaived += unreported.size();
    unreported.clear();
  }

  /** Called just before each start of the unit. */
  void booting(boolean modeChanged) {
    trouble(FakeModule.BOOT_MS);
    // The running time is stored once a minute, and a board without a clock misses its sleep.
    blindMs += time.nowMs() - diedAtMs + 60_000;
    if (world.disk.trouble == FakeDisk.Trouble.MISSING) {
      forgetfulStart();
    }
    // A clock that has jumped ahead makes an incident look too old. So does a long sleep.
    if (modeChanged || unreported.stream().anyMatch(this::looksOld)) {
      waive();
    }
    if (world.crashSignal && staleJournal) {
      askedForHelp();
    }
  }

  private boolean looksOld(Crash crash) {
    boolean jumped = crash.clockSkewMs < 0 || world.vehicle.clockSkewMs > 0;
    return jumped || time.nowMs() - crash.atMs > keepMs() / 2;
  }

  @Override
  public void dialled(Call call) {
    tally.calls++;
    require(live() || call.type == 0, "test mode dialled something other than a test call");
    // The same command updates and dials, so an update can cross the call's end.
    boolean mayBeUpdate = time.nowMs() - lastEndMs < NOTICE_MS || !calmSince(time.nowMs());
    crossing = mayBeUpdate && call.msd != null ? call : null;
    if (crossing == null) {
      requireCause(call);
    }
  }

  private void requireCause(Call call) {
    require(!call.emergency() || helpWanted, "an emergency call had no trigger");
    boolean again = call.msd != null && clearedDown.contains(Vehicle.incidentOf(call.msd));
    require(!again || call.type == 1, "an incident was dialled again after its clear-down");
  }

  @Override
  public void connected(Call call) {
    if (call == crossing && calmSince(call.startMs)) {
      requireCause(call);
    } else if (call == crossing) {
      // The unit had no way to hang it up in time, and now the PSAP is speaking.
      helpWanted |= everWanted;
      clearedDown.remove(Vehicle.incidentOf(call.msd));
    }
    require(!call.emergency() || everWanted, "an emergency call had no trigger");
    if (isForCrash(call)) {
      reported();
    }
  }

  // Where the module takes no eCall, a plain call to 112 is all that a crash can have.
  private boolean isForCrash(Call call) {
    boolean fallback = call.number.equals("112") && firstCrashMs <= call.startMs;
    return call.type == 3 || fallback || call.received.stream().anyMatch(Rules::tellsOfCrash);
  }

  private static boolean tellsOfCrash(Msd msd) {
    return msd.automatic() && !msd.testCall();
  }

  private void reported() {
    tally.crashesReported += unreported.size();
    unreported.clear();
  }

  @Override
  public void handedOver(Msd msd) {
    tally.msds++;
    int incident = Vehicle.incidentOf(msd);
    Vehicle.Birth birth = world.vehicle.births.get(incident - 1);
    require(live() || msd.testCall(), "test mode made an MSD that is not marked as a test");
    require(
        !msd.automatic() || firstCrashMs <= time.nowMs(), "an MSD told of a crash that never was");
    if (live() && msd.testCall()) {
      return; // A test call's first MSD may be made after the next incident has begun.
    }
    require(time.nowMs() - birth.atMs() <= keepMs() + blindMs, "an MSD outlived its incident");
    if (!live()) {
      return;
    }
    require(msd.timestamp() == birth.timestamp(), "an MSD did not have its incident's timestamp");
    Handover last = handovers.put(incident, new Handover(time.nowMs(), msd.messageId()));
    // An update that gets no answer may have been taken, and its id is then spent.
    if (calmSince(last == null ? birth.atMs() : last.atMs)) {
      require(msd.messageId() <= (last == null ? 1 : last.id + 1), "a message id was skipped");
    }
  }

  @Override
  public void received(Call call, Msd msd) {
    if (tellsOfCrash(msd)) {
      reported();
      if (call.incoming && triggeredAtMs >= call.startMs) {
        clearedDown.remove(Vehicle.incidentOf(msd)); // A new crash has joined it.
      }
    }
    if (live() && !msd.testCall() && calmSince(call.startMs)) {
      Integer last = lastIdAtPsap.put(Vehicle.incidentOf(msd), msd.messageId());
      require(last == null || msd.messageId() >= last, "a message id went back");
    }
  }

  /** The PSAP asks for an update. On a calm line it must get the next id, and a fresh position. */
  void requested(Call call) {
    int had = call.received.size();
    long askedMs = time.nowMs();
    if (had == 0 || !call.emergency() || call.type < 0 || !calmSince(call.startMs)) {
      return;
    }
    Msd last = call.received.get(had - 1);
    int latitudeMas = world.vehicle.position().latitudeMas();
    world.network.during(
        NOTICE_MS,
        () -> {
          boolean erased = time.nowMs() + blindMs > keepMs();
          if (calmSince(askedMs) && !erased) {
            require(call.received.size() > had, "a request for an MSD was not answered");
            Msd next = call.received.get(had);
            boolean same = next.vin().equals(last.vin());
            require(!same || next.messageId() == last.messageId() + 1, "an update had a wrong id");
            boolean fresh = !next.positionTrusted() || next.latitudeMas() <= latitudeMas + 4_000;
            require(fresh, "an update passed an old position off as the present one");
            tally.updates++;
          }
        });
  }

  @Override
  public void ended(Call call, String cause) {
    lastEndMs = time.nowMs();
    if (call.connectedMs >= 0 && isForCrash(call)) {
      reported(); // A second impact, while the PSAP was already on the line.
    }
    boolean seen = call.connectedMs >= 0 && time.nowMs() - call.connectedMs >= NOTICE_MS;
    if (seen && call.emergency() && cause.equals(FakeNetwork.CLEARED)) {
      time.after(NOTICE_MS, () -> clearedDown(call));
    }
  }

  // It binds a unit that could hear of it, and had no new trigger since the call began.
  private void clearedDown(Call call) {
    boolean coversAll = call.type == 3 || (call.type == 2 && firstCrashMs > time.nowMs());
    // A later ring replaces the cause that the module gives.
    boolean rang =
        world.network.calls.stream().anyMatch(it -> it.incoming && it.startMs >= call.endMs);
    if (coversAll && !rang && calmSince(call.startMs) && triggeredAtMs <= call.startMs) {
      tally.clearDowns++;
      helpWanted = false;
      call.received.forEach(msd -> clearedDown.add(Vehicle.incidentOf(msd)));
    }
  }

  boolean allCrashesReported() {
    return unreported.isEmpty();
  }

  /** Called when the unit has a sound disk, and has known the date for a while. */
  void checkErasure() {
    List<Vehicle.Birth> births = world.vehicle.births;
    for (int i = 0; i < births.size(); i++) {
      if (time.nowMs() - births.get(i).atMs() > keepMs()) {
        require(!holds(world.disk, i + 1), "personal data outlived its time on the disk");
        tally.erasures++;
      }
    }
  }

  /** Whether a file has the octets of an MSD that carry the end of this incident's VIN. */
  static boolean holds(FakeDisk disk, int incident) {
    byte[] msd = Vehicle.msdOf(incident).build().encode();
    byte[] mark = Arrays.copyOfRange(msd, 8, 17);
    for (byte[] file : disk.files.values()) {
      for (int at = 0; at + mark.length <= file.length; at++) {
        if (Arrays.equals(file, at, at + mark.length, mark, 0, mark.length)) {
          return true;
        }
      }
    }
    return false;
  }
}

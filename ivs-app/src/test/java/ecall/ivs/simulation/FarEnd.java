package ecall.ivs.simulation;

import ecall.ivs.simulation.FakeModule.Quirk;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import java.util.List;
import java.util.SplittableRandom;

/** The PSAP, the private service, strangers and the network between, each acting by chance. */
final class FarEnd implements FakeNetwork.Watcher {
  private static final List<String> CLEARED =
      List.of(FakeNetwork.CLEARED, "1,16", "Cause:16", "Error 16", "0,0,5,16,normal call clearing");
  private static final List<String> DROPPED =
      List.of(FakeNetwork.DROPPED, "8,21,0", "Lower layer failure", "Interworking, unspecified");
  private static final List<String> UNCLEAR =
      List.of(
          FakeNetwork.UNSPECIFIED, "Network ended call", "0,-1", "255", "6,259", FakeNetwork.BUSY);

  /** How the far end treats the calls of one episode, or of the calm that ends it. */
  enum Mood {
    POLITE,
    MIXED,
    /** A queue that answers, and then drops each call. */
    DROPS,
    /** Each call ends with a cause that says nothing. */
    UNCLEAR
  }

  Mood mood = Mood.POLITE;
  boolean rejectsEcalls;
  private final World world;
  private final FakeNetwork network;
  private final SplittableRandom random;

  FarEnd(World world) {
    this.world = world;
    network = world.network;
    random = world.random;
    network.watchers.add(this);
  }

  /** Takes charge of a call that began before there was a far end. */
  void adopt(Call call) {
    if (call.connectedMs >= 0) {
      connected(call);
    } else {
      began(call);
    }
  }

  @Override
  public void began(Call call) {
    if (call.incoming || !network.covered) {
      return;
    }
    int chance = mood == Mood.MIXED ? random.nextInt(call.toService() ? 8 : 14) : 99;
    if (rejectsEcalls && call.type >= 0 || chance == 0) {
      fail(600, FakeNetwork.REJECTED);
    } else if (chance == 1) {
      fail(600, FakeNetwork.NO_CIRCUIT);
    } else if (chance == 2) {
      fail(600, FakeNetwork.BUSY);
      world.time.after(random.nextInt(700, 8_000), () -> ringBack(call));
    } else if (chance == 3) {
      network.during(300, () -> call.state = FakeNetwork.ALERTING);
      fail(call.toService() ? 25_000 : 3_000, FakeNetwork.CLEARED);
    } else {
      network.during(random.nextInt(200, 1_500), network::connect);
    }
  }

  private void ringBack(Call declined) {
    if (declined.emergency() && world.module.running()) {
      network.ring(true);
    }
  }

  private void fail(long afterMs, String cause) {
    network.during(afterMs, () -> network.end(cause, End.NOT_CONNECTED));
  }

  @Override
  public void connected(Call call) {
    var quirks = world.module.quirks;
    boolean hidden =
        quirks.contains(Quirk.LISTS_NOTHING) || quirks.contains(Quirk.LISTS_ECALL_AS_ALERTING);
    boolean asks = call.type >= 0 || call.fromPsap;
    if (asks && (hidden || random.nextBoolean())) {
      network.during(random.nextInt(900, 1_300), world.module::request);
    }
    long lengthMs = random.nextInt(2_500, 4_000);
    if (mood == Mood.MIXED && random.nextInt(8) == 0) {
      lengthMs = random.nextInt(1, 1_500);
    } else if (call.toService() && random.nextInt(3) > 0) {
      lengthMs = random.nextInt(17_500, 20_000);
    } else if ((!asks && quirks.contains(Quirk.LISTS_NOTHING)) || random.nextInt(60) == 0) {
      lengthMs = 35_000;
    }
    network.during(lengthMs, this::end);
  }

  private void end() {
    int chance =
        switch (mood) {
          case POLITE -> 9;
          case MIXED -> random.nextInt(8);
          case DROPS -> 0;
          case UNCLEAR -> 2;
        };
    End end = chance < 2 ? End.DROPPED : chance == 2 ? End.UNCLEAR : End.CLEARED;
    List<String> spellings = end == End.DROPPED ? DROPPED : end == End.UNCLEAR ? UNCLEAR : CLEARED;
    String cause = spellings.get(random.nextInt(spellings.size()));
    if (mood == Mood.MIXED
        && random.nextInt(10) == 0
        && !world.module.quirks.contains(Quirk.LISTS_NOTHING)) {
      network.release(cause, end);
    } else {
      network.end(cause, end);
    }
  }
}

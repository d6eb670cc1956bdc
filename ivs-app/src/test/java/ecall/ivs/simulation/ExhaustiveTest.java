package ecall.ivs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.ivs.simulation.Tally.Item;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plays every order of the core's events, up to {@code -Ddepth} of them after a trigger, and holds
 * each to the {@link Referee}. No time passes between events but where one says so. So they also
 * overtake the commands and answers that are on their way.
 */
class ExhaustiveTest {
  private static final int DEPTH = Integer.getInteger("depth", 3);
  private static final int MAX_FAILURES = 20;

  /** Where the search starts. */
  enum Start {
    CRASH_DIALLED("3gpp", Event.CRASH),
    SOS_DIALLED("3gpp", Event.SOS),
    IN_MANUAL_CALL("3gpp", Event.SOS, Event.MOMENT, Event.ANSWER, Event.MOMENT, Event.WHILE),
    IN_TELIT_CALL("telit", Event.SOS, Event.MOMENT, Event.ANSWER, Event.MOMENT),
    CALLED_BACK("3gpp", Event.SOS, Event.MOMENT, Event.REJECT, Event.MOMENT, Event.PSAP_RINGS),
    SERVICE_DIALLED("3gpp", Event.CRASH, Event.MOMENT),
    WITH_SERVICE("3gpp", Event.SOS, Event.MOMENT, Event.ANSWER, Event.WHILE, Event.WHILE);

    private final String dialect;
    private final List<Event> events;

    Start(String dialect, Event... events) {
      this.dialect = dialect;
      this.events = List.of(events);
    }
  }

  private enum Event {
    CRASH,
    SOS,
    ANSWER,
    REQUEST,
    CLEAR,
    DROP,
    REJECT,
    PSAP_RINGS,
    STRANGER_RINGS,
    MODULE_RESTARTS,
    UNIT_RESTARTS,
    POWER_CUT,
    /** Long enough for a command and its answer, or for a poll. */
    MOMENT,
    /** Long enough for a retry, or for the service's time to run out. */
    WHILE
  }

  private final Tally tally = new Tally();
  private final List<String> failures = new ArrayList<>();
  private long orders;

  @ParameterizedTest
  @EnumSource
  void theRulesHoldInEveryOrder(Start start) {
    explore(start, new ArrayList<>(start.events), DEPTH);
    System.out.println(start + ": " + orders + " orders of up to " + DEPTH + " events");
    assertThat(String.join("\n", failures)).isEmpty();
    assertThat(tally.of(Item.CRASHES_SERVED)).isGreaterThan(orders / 20);
  }

  private void explore(Start start, List<Event> order, int depth) {
    List<Event> possible = play(start, order);
    for (int i = 0; depth > 0 && i < possible.size() && failures.size() < MAX_FAILURES; i++) {
      order.add(possible.get(i));
      explore(start, order, depth - 1);
      order.remove(order.size() - 1);
    }
  }

  /** Plays one order and the calm after it. Returns the events that could have come next. */
  private List<Event> play(Start start, List<Event> order) {
    orders++;
    World world = new World(1, CallSettings.defaults(Mode.LIVE), start.dialect);
    world.parked = true;
    if (start.name().contains("SERVICE")) {
      world.destinations = Episode.service(Duration.ofSeconds(5));
    }
    if (order.toString().equals(System.getProperty("order"))) {
      world.trace = System.out::println;
    }
    Referee referee = new Referee(world, tally);
    try {
      world.boot();
      world.time.pass(21_000);
      order.forEach(event -> happen(event, world, referee));
      List<Event> possible = new ArrayList<>(List.of(Event.values()));
      possible.removeIf(event -> !isPossible(event, world));
      FarEnd farEnd = new FarEnd(world);
      if (world.network.call != null) {
        farEnd.adopt(world.network.call);
      }
      Episode.calm(world, referee, () -> {});
      return possible;
    } catch (AssertionError e) {
      failures.add(order + ": " + e.getMessage());
      return List.of();
    }
  }

  private static boolean isPossible(Event event, World world) {
    Call call = world.network.call;
    boolean settingUp = call != null && !call.incoming && call.connectedMs < 0;
    return switch (event) {
      case CRASH -> !world.crashSignal;
      case SOS -> world.listening();
      case ANSWER, REJECT -> settingUp;
      case REQUEST -> world.network.connected() && (call.type >= 0 || call.fromPsap);
      case CLEAR, DROP -> world.network.connected();
      case PSAP_RINGS, STRANGER_RINGS -> call == null && world.module.running();
      case MODULE_RESTARTS -> world.module.running();
      case UNIT_RESTARTS, POWER_CUT, MOMENT, WHILE -> true;
    };
  }

  private static void happen(Event event, World world, Referee referee) {
    world.note(event::name);
    switch (event) {
      case CRASH -> {
        referee.setCrashSignal(true);
        world.time.after(100, () -> referee.setCrashSignal(false));
      }
      case SOS -> referee.holdSos();
      case ANSWER -> world.network.connect();
      case REQUEST -> world.module.request();
      case CLEAR -> world.network.end(FakeNetwork.CLEARED, End.CLEARED);
      case DROP -> world.network.end(FakeNetwork.DROPPED, End.DROPPED);
      case REJECT -> world.network.end(FakeNetwork.REJECTED, End.NOT_CONNECTED);
      case PSAP_RINGS, STRANGER_RINGS -> world.network.ring(event == Event.PSAP_RINGS);
      case MODULE_RESTARTS -> {
        referee.trouble(60_000);
        world.module.restart(true);
      }
      case UNIT_RESTARTS, POWER_CUT -> {
        if (event == Event.POWER_CUT) {
          world.cutPower();
        }
        world.kill();
        world.boot();
      }
      case MOMENT -> world.time.pass(450);
      case WHILE -> world.time.pass(8_000);
    }
  }
}

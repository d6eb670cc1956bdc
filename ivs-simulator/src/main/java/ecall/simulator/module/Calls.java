package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.module.Dial.Kind;
import ecall.simulator.network.FarEnds;
import ecall.simulator.network.FarEnds.CallCentre;
import ecall.simulator.network.FarEnds.EmergencyRoute;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The module's one voice call, from the dial or the ring to its end. */
final class Calls {
  static final int ALERTING_AFTER_MS = 250;
  static final int ANSWER_AFTER_MS = 500;
  static final int GIVE_UP_AFTER_MS = 1000;
  static final int RING_EVERY_MS = 3000;
  static final int RING_OUT_AFTER_MS = 90_000;
  static final int ANNOUNCEMENT_MS = 4000;
  static final int MAX_RINGS = 10;

  // The <stat> of +CLCC.
  private static final int ACTIVE = 0;
  private static final int DIALLING = 2;
  private static final int ALERTING = 3;
  private static final int INCOMING = 4;

  private final Interpreter at;
  private final Schedule schedule;
  private final Radio radio;
  private final SimSlot slot;
  private final Supplier<FarEnds> farEnds;
  private final FarEnd farEnd;
  private final IntSupplier extendedRing;
  private @Nullable Dial dial;
  private int state;
  // Counts the calls, so that a timer of one never acts on the next.
  private long generation;
  private int autoAnswerRings;
  private String report = "\"No report available\"";

  Calls(
      Interpreter at,
      Schedule schedule,
      Radio radio,
      SimSlot slot,
      Supplier<FarEnds> farEnds,
      FarEnd farEnd) {
    this.at = at;
    this.schedule = schedule;
    this.radio = radio;
    this.slot = slot;
    this.farEnds = farEnds;
    this.farEnd = farEnd;
    Commands commands = at.commands();
    extendedRing = commands.setting("+CRC", 0, 1);
    commands.action("D", this::dialNumber);
    commands.action("A", command -> answer());
    commands.action("H", command -> end(Ending.HUNG_UP));
    commands.action("+CHUP", command -> end(Ending.HUNG_UP));
    commands.action("S0=", command -> autoAnswerRings = command.number(0, 0, 255));
    commands.lines("+CLCC", command -> list());
    commands.line("+CEER", () -> "+CEER: " + report);
    commands.line("+CPAS", () -> "+CPAS: " + (dial == null ? 0 : state == INCOMING ? 3 : 4));
  }

  /** The call that is up or being set up. One that only rings here is not. */
  @Nullable Dial current() {
    return state == INCOMING ? null : dial;
  }

  boolean idle() {
    return dial == null;
  }

  boolean active() {
    return dial != null && state == ACTIVE;
  }

  /** Runs the task later, unless the present call is over by then. */
  void during(long delayMs, Runnable task) {
    long own = generation;
    schedule.after(
        delayMs,
        () -> {
          if (own == generation) {
            task.run();
          }
        });
  }

  /** Dials. An incoming call that still rings gives way. */
  void place(Dial outgoing, Runnable whenConnected) {
    if (current() != null || !radio.isOn()) {
      throw Refusal.of(Refusal.Cause.NOT_ALLOWED);
    }
    if (!outgoing.kind().emergency()) {
      slot.requireReady();
    }
    end(Ending.HUNG_UP);
    dial = outgoing;
    state = DIALLING;
    if (!radio.reachable()) {
      during(GIVE_UP_AFTER_MS, () -> end(Ending.NO_SERVICE));
      return;
    }
    FarEnds ends = farEnds.get();
    boolean ecall = outgoing.kind() == Kind.AUTOMATIC || outgoing.kind() == Kind.MANUAL;
    if (ecall && ends.emergency() == EmergencyRoute.ECALLS_REJECTED) {
      during(ALERTING_AFTER_MS, () -> end(Ending.REJECTED));
      return;
    }
    during(
        ALERTING_AFTER_MS,
        () -> {
          state = ALERTING;
          farEnd.ringing(outgoing);
        });
    if (outgoing.kind() == Kind.ORDINARY) {
      reachCentre(ends.centre());
    } else if (outgoing.kind().emergency() && ends.emergency() == EmergencyRoute.PSAP_BUSY) {
      during(ANSWER_AFTER_MS, () -> end(Ending.BUSY));
    } else {
      connect(whenConnected);
    }
  }

  private void reachCentre(CallCentre centre) {
    switch (centre) {
      case ANSWERS -> connect(() -> {});
      case RINGS_OUT -> during(RING_OUT_AFTER_MS, () -> end(Ending.UNANSWERED));
      case BUSY -> during(ANSWER_AFTER_MS, () -> end(Ending.BUSY));
      case ANNOUNCEMENT -> connect(() -> during(ANNOUNCEMENT_MS, () -> end(Ending.CLEARED_DOWN)));
    }
  }

  private void connect(Runnable whenConnected) {
    during(
        ANSWER_AFTER_MS,
        () -> {
          state = ACTIVE;
          farEnd.connected();
          whenConnected.run();
        });
  }

  /** The far end calls. */
  void ring() {
    dial = Dial.of(Kind.CALL_BACK);
    state = INCOMING;
    farEnd.ringing(dial);
    ring(1);
  }

  private void ring(int count) {
    if (state != INCOMING) {
      return;
    }
    if (count > MAX_RINGS) {
      end(Ending.UNANSWERED);
      return;
    }
    at.report(extendedRing.getAsInt() == 1 ? "+CRING: VOICE" : "RING");
    if (count == autoAnswerRings) {
      answer();
    }
    during(RING_EVERY_MS, () -> ring(count + 1));
  }

  /** Ends the call, if there is one. The module reports an end that it was not asked for. */
  void end(Ending ending) {
    if (dial != null && ending != Ending.HUNG_UP) {
      at.report(ending == Ending.BUSY ? "BUSY" : "NO CARRIER");
    }
    release(ending);
  }

  /** Ends the call without a word on the port, as a loss of power does. */
  void release(Ending ending) {
    if (dial != null) {
      dial = null;
      generation++;
      report = ending.report();
      if (state != DIALLING) {
        farEnd.ended(ending);
      }
    }
  }

  private void answer() {
    if (dial == null || state != INCOMING) {
      throw Refusal.noCarrier();
    }
    state = ACTIVE;
    during(0, farEnd::connected);
  }

  private void dialNumber(Command command) {
    // Without the semicolon it would be a data call.
    if (!command.text(0).matches("\\+?[0-9*#]{1,40}[Ii]?;")) {
      throw Refusal.error();
    }
    String number = command.text(0).replaceAll("[Ii;]", "");
    boolean emergency = radio.conditions().isEmergencyNumber(number);
    place(new Dial(emergency ? Kind.EMERGENCY : Kind.ORDINARY, number), () -> {});
  }

  private List<String> list() {
    if (dial == null) {
      return List.of();
    }
    int direction = dial.kind() == Kind.CALL_BACK ? 1 : 0;
    String number = dial.number().isEmpty() && dial.kind().emergency() ? "112" : dial.number();
    String address = "\"" + number + "\"," + (number.startsWith("+") ? 145 : 129);
    return List.of("+CLCC: 1," + direction + "," + state + ",0,0," + address);
  }
}

package ecall.simulator.rules;

import ecall.simulator.car.Cabin;
import ecall.simulator.car.Frame;
import ecall.simulator.car.Impact;
import ecall.simulator.car.Wiring;
import ecall.simulator.rules.Solver.Goal;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.rule.VehicleRules.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bus on which exactly those rules hold that the cabin calls for. Other signals are zero. */
public final class RuleWiring implements Wiring {
  // Some profiles leave out the counter's sixteenth value.
  private static final int COUNTER_VALUES = 15;

  private final VehicleRules rules;
  private final Solver solver;
  private final boolean wiredButton;
  private final @Nullable Rule crash;
  private final @Nullable Rule sos;
  private final @Nullable Rule ignition;
  private @Nullable Cabin shown;
  private List<Payload> payloads = List.of();
  private int counter;

  /** Where there is a wired button, SOS goes that way and stays off the bus. */
  public RuleWiring(VehicleRules rules, boolean wiredButton) {
    this.rules = rules;
    this.wiredButton = wiredButton;
    solver =
        new Solver(Arrays.stream(Role.values()).flatMap(role -> rules.of(role).stream()).toList());
    crash = firstThatCanHold(rules.of(Role.CRASH), rules.of(Role.SOS), solver);
    sos = wiredButton ? null : firstThatCanHold(rules.of(Role.SOS), rules.of(Role.CRASH), solver);
    List<Rule> triggers = new ArrayList<>(rules.of(Role.CRASH));
    triggers.addAll(rules.of(Role.SOS));
    ignition = firstThatCanHold(rules.of(Role.IGNITION), triggers, solver);
  }

  private static @Nullable Rule firstThatCanHold(List<Rule> own, List<Rule> others, Solver solver) {
    for (Rule rule : own) {
      List<Goal> goals = new ArrayList<>(goals(others, null));
      goals.add(new Goal(rule, true));
      if (solver.solve(goals).isPresent()) {
        return rule;
      }
    }
    return null;
  }

  /** That this rule holds; or, without one, that all of them fail. */
  private static List<Goal> goals(List<Rule> all, @Nullable Rule holding) {
    return holding != null
        ? List.of(new Goal(holding, true))
        : all.stream().map(rule -> new Goal(rule, false)).toList();
  }

  @Override
  public List<Frame> frames(Cabin cabin) {
    if (!cabin.equals(shown)) {
      shown = cabin;
      payloads = values(cabin).map(this::payloads).orElse(List.of());
    }
    counter = (counter + 1) % COUNTER_VALUES;
    return payloads.stream().map(payload -> payload.frame(counter)).toList();
  }

  /** The triggers are as the cabin has them. The rest is, as far as it can be. */
  private Optional<Map<Input, Long>> values(Cabin cabin) {
    Impact impact = cabin.impact();
    List<Goal> goals = new ArrayList<>(goals(rules.of(Role.CRASH), impact == null ? null : crash));
    goals.addAll(goals(rules.of(Role.SOS), cabin.sos() ? sos : null));
    List<Goal> wishes =
        new ArrayList<>(goals(rules.of(Role.IGNITION), cabin.ignition() ? ignition : null));
    for (int seat = 0; seat < cabin.belts().size(); seat++) {
      wishes.add(new Goal(rules.of(Role.SEAT).get(seat), cabin.belts().get(seat)));
    }
    for (Impact side : Impact.values()) {
      List<Rule> own = rules.of(roleOf(side));
      boolean hit = side == impact && !own.isEmpty();
      wishes.addAll(hit ? 0 : wishes.size(), goals(own, hit ? own.get(0) : null));
    }
    for (Goal wish : wishes) {
      goals.add(wish);
      if (solver.solve(goals).isEmpty()) {
        goals.remove(goals.size() - 1);
      }
    }
    Optional<Map<Input, Long>> values = solver.solve(goals);
    if (values.isPresent() && rules.deltaV().isPresent()) {
      DeltaVSignals deltaV = rules.deltaV().get();
      measure(deltaV.x(), impact == null ? 0 : impact.forwardKmh(), values.get());
      measure(deltaV.y(), impact == null ? 0 : impact.rightwardKmh(), values.get());
    }
    return values;
  }

  private static Role roleOf(Impact side) {
    return switch (side) {
      case FRONT -> Role.FRONT;
      case REAR -> Role.REAR;
      case LEFT -> Role.DRIVER_SIDE;
      case RIGHT -> Role.PASSENGER_SIDE;
      case ROLLOVER -> Role.ROLLOVER;
    };
  }

  private static void measure(DeltaVSignals.Axis axis, int kmh, Map<Input, Long> values) {
    Signal signal = axis.valid().input().signal();
    double number = (kmh / axis.toKmh() - signal.offset()) / signal.factor();
    values.putIfAbsent(axis.valid().input(), Solver.raw(signal, number));
  }

  private List<Payload> payloads(Map<Input, Long> values) {
    return values.keySet().stream()
        .map(Input::message)
        .distinct()
        .sorted(Comparator.comparing(this::tellsOfCrash))
        .flatMap(message -> Payload.of(rules.reception(message), values).stream())
        .toList();
  }

  private boolean tellsOfCrash(Message message) {
    return crash != null
        && crash.conditions().stream().anyMatch(each -> each.input().message().equals(message));
  }

  @Override
  public List<String> seats() {
    return rules.of(Role.SEAT).stream()
        .map(rule -> rule.conditions().get(0).input().signal().name())
        .toList();
  }

  @Override
  public boolean hasCrash() {
    return crash != null;
  }

  @Override
  public boolean hasIgnition() {
    return ignition != null;
  }

  @Override
  public boolean hasSos() {
    return wiredButton || sos != null;
  }
}

package ecall.ivs.unit;

import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusMonitor;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.can.SlcanParser;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.rule.VehicleRules.Role;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** The bus of a {@link Rehearsal}: one made-up message, with rules and a monitor of its own. */
final class RehearsalBus implements FrameSink {
  private static final String DBC =
      "BO_ 1 Airbag: 1 Car\n SG_ Crash : 0|8@1+ (1,0) [0|0] \"\" Unit\n";
  private static final byte[] CALM_THEN_CRASH =
      "t001100\rt001101\r".getBytes(StandardCharsets.US_ASCII);
  private static final VehicleRules RULES = rules();

  private final BusMonitor monitor;

  private RehearsalBus(BusListener listener) {
    monitor = new BusMonitor(RULES, Duration.ZERO, listener, 0);
  }

  static void crash(BusListener listener) {
    new SlcanParser(new RehearsalBus(listener)).feed(CALM_THEN_CRASH, CALM_THEN_CRASH.length);
  }

  private static VehicleRules rules() {
    Message airbag = Dbc.parse("rehearsal", DBC).named("Airbag").get(0);
    Input signal = new Input(airbag, airbag.signal("Crash").orElseThrow());
    Rule set = new Rule("rehearsal", List.of(Condition.oneOf(signal, 1)));
    var axis = new DeltaVSignals.Axis(Condition.except(signal), 1);
    return VehicleRules.builder()
        .add(Role.CRASH, set)
        .add(Role.FRONT, set)
        .add(Role.ROLLOVER, set)
        .deltaV(new DeltaVSignals(axis, axis, 100))
        .build();
  }

  @Override
  public void frame(Frame frame) {
    monitor.frame(frame, 0);
  }

  @Override
  public void error() {}
}

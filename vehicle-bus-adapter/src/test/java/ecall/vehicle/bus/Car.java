package ecall.vehicle.bus;

import ecall.vehicle.can.Frames;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.rule.Rule;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.rule.VehicleRules.Role;
import java.time.Duration;
import java.util.List;

/** A made-up vehicle with a monitor on its bus, and a clock that tests move. */
final class Car {
  static final String CALM = "040#00000000";
  static final String CRASH = "040#00000500";

  private static final long STEP_NANOS = 100_000_000;
  private static final String DBC =
      """
      BO_ 64 Airbag: 4 X
       SG_ Level : 16|3@1+ (1,0) [0|7] "" X
       SG_ Front : 20|1@1+ (1,0) [0|1] "" X
       SG_ Rear : 21|1@1+ (1,0) [0|1] "" X
       SG_ Rolled : 22|1@1+ (1,0) [0|1] "" X
       SG_ Workshop : 24|1@1+ (1,0) [0|1] "" X
      BO_ 65 Pulse: 2 X
       SG_ X : 0|8@1- (1,0) [0|0] "km/h" X
       SG_ Y : 8|8@1- (1,0) [0|0] "m/s" X
      BO_ 80 Paged: 2 X
       SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
       SG_ Severe m1 : 8|8@1+ (1,0) [0|0] "" X
      BO_ 96 Roof: 1 X
       SG_ Sos : 0|1@1+ (1,0) [0|1] "" X
       SG_ RearSos : 1|1@1+ (1,0) [0|1] "" X
      BO_ 100 Key: 1 X
       SG_ On : 0|1@1+ (1,0) [0|1] "" X
      BO_ 112 Belts: 1 X
       SG_ Driver : 0|1@1+ (1,0) [0|1] "" X
       SG_ Passenger : 1|1@1+ (1,0) [0|1] "" X
      BO_ 128 Vin: 8 X
       SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
       SG_ A m0 : 8|56@1+ (1,0) [0|0] "" X
       SG_ B m1 : 15|56@0+ (1,0) [0|0] "" X
       SG_ C m2 : 8|56@1+ (1,0) [0|0] "" X
      BO_ 2566844672 Truck: 1 X
       SG_ Hit : 0|1@1+ (1,0) [0|1] "" X
      """;

  final VehicleRules.Builder rules = VehicleRules.builder();
  private final Dbc dbc = Dbc.parse("car.dbc", DBC);
  Events events = new Events();
  // Just short of where the clock wraps, as System.nanoTime may be.
  long now = Long.MAX_VALUE - 1_000_000_000L;
  private BusMonitor monitor;

  Input input(String name) {
    Message message = dbc.named(name.split("\\.")[0]).get(0);
    return new Input(message, message.signal(name.split("\\.")[1]).orElseThrow());
  }

  Reception reception(String message) {
    return Reception.of(dbc.named(message).get(0));
  }

  /** Adds a rule of lines such as {@code Airbag.Level=5}. */
  Car with(Role role, String... lines) {
    List<Condition> conditions =
        List.of(lines).stream()
            .map(line -> line.split("="))
            .map(parts -> Condition.oneOf(input(parts[0]), Long.parseLong(parts[1])))
            .toList();
    rules.add(role, new Rule(lines[0], conditions));
    return this;
  }

  Car withAirbag() {
    return with(Role.CRASH, "Airbag.Level=5", "Airbag.Workshop=0");
  }

  BusMonitor monitor() {
    if (monitor == null) {
      monitor = new BusMonitor(rules.build(), Duration.ofSeconds(1), events, now);
    }
    return monitor;
  }

  Car send(String... frames) {
    for (String frame : frames) {
      monitor().frame(Frames.of(frame), now);
    }
    return this;
  }

  /** Lets the time pass, with these frames after each tenth of a second. */
  Car run(double seconds, String... frames) {
    monitor();
    for (long step = Math.round(seconds * 10); step > 0; step--) {
      now += STEP_NANOS;
      send(frames).monitor.tick(now);
    }
    return this;
  }
}

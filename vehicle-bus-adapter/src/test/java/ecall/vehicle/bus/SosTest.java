package ecall.vehicle.bus;

import static ecall.vehicle.bus.BusListener.Part.SOS_BUTTON;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.rule.VehicleRules.Role;
import java.util.List;
import org.junit.jupiter.api.Test;

class SosTest {
  private static final String UP = "060#00";
  private static final String DOWN = "060#01";

  private final Car car = new Car().with(Role.SOS, "Roof.Sos=1");
  private final List<String> heard = car.events.heard;

  @Test
  void aHoldIsReportedOnceWhenItsTimeIsUp() {
    car.send(UP, DOWN).run(0.9, DOWN);
    assertThat(heard).containsExactly("pressed");
    car.run(0.1, DOWN);
    assertThat(heard).containsExactly("pressed", "held");
    car.run(5, DOWN);
    assertThat(heard).hasSize(2);
  }

  @Test
  void shortPressesDoNotAddUp() {
    car.send(UP).run(0.8, DOWN).send(UP).run(0.8, DOWN);
    assertThat(heard).containsExactly("pressed", "pressed");
  }

  @Test
  void silenceIsNoHold() {
    car.send(UP, DOWN).run(10).run(0.5, DOWN);
    assertThat(heard).containsExactly("pressed");
    car.run(0.6, DOWN);
    assertThat(heard).containsExactly("pressed", "held");
  }

  @Test
  void aButtonThatIsDownAtTheStartIsAFaultUntilItIsReleased() {
    car.run(5, DOWN);
    assertThat(heard).isEmpty();
    assertThat(car.events.faults).containsOnlyKeys(SOS_BUTTON);
    car.run(0.3, UP).run(1.1, DOWN);
    assertThat(heard).containsExactly("pressed", "held");
    assertThat(car.events.faults).isEmpty();
  }

  @Test
  void aPressThatWakesTheBusCallsAtItsRelease() {
    car.run(20).send(Car.CALM).run(3, DOWN);
    assertThat(heard).isEmpty();
    assertThat(car.events.faults).isEmpty();
    car.run(0.1, UP);
    assertThat(heard).containsExactly("pressed", "held");
  }

  @Test
  void aBrushThatWakesTheBusDoesNotCall() {
    car.run(20).run(0.5, DOWN).run(1, UP);
    assertThat(heard).isEmpty();
  }

  @Test
  void aButtonThatIsDownForOverTenSecondsAfterTheBusWokeIsStuck() {
    car.run(20).run(10.5, DOWN);
    assertThat(car.events.faults).containsOnlyKeys(SOS_BUTTON);
    car.run(1, UP);
    assertThat(heard).isEmpty();
  }

  @Test
  void aButtonWhoseMessageStartsLateOnABusyBusDidNotWakeIt() {
    car.run(20, Car.CALM).run(3, DOWN).run(1, UP);
    assertThat(heard).isEmpty();
  }

  @Test
  void silenceBeforeTheSourceWasOpenedIsNoSleep() {
    car.run(20).monitor().sourceOpened(car.now);
    car.run(3, DOWN).run(1, UP);
    assertThat(heard).isEmpty();
  }

  @Test
  void aSecondPressCallsThoughTheBusSleptThroughTheFirstRelease() {
    car.send(UP).run(1.5, DOWN).run(60).run(2, DOWN).send(UP);
    assertThat(heard).containsExactly("pressed", "held", "pressed", "held");
  }

  @Test
  void aButtonThatSticksLaterIsAFaultToo() {
    car.send(UP).run(32, DOWN);
    assertThat(car.events.faults.get(SOS_BUTTON)).contains("over 30 s");
  }

  @Test
  void aStuckButtonDoesNotBlockAnother() {
    car.with(Role.SOS, "Roof.RearSos=1").run(1, DOWN).run(1.1, "060#03");
    assertThat(heard).containsExactly("pressed", "held");
  }

  @Test
  void aButtonThatIsSilentOnALiveBusIsAFault() {
    car.withAirbag().run(4, Car.CALM);
    assertThat(car.events.faults).containsOnlyKeys(SOS_BUTTON).containsValue("Roof is silent");
  }
}

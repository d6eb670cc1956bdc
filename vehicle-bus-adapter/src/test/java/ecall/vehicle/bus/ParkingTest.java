package ecall.vehicle.bus;

import static ecall.vehicle.bus.BusListener.Part.CRASH_SENSOR;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.rule.VehicleRules.Role;
import org.junit.jupiter.api.Test;

class ParkingTest {
  private static final String ON = "064#01";
  private static final String OFF = "064#00";
  private final Car car = new Car().withAirbag().with(Role.IGNITION, "Key.On=1");

  @Test
  void aSleepingBusIsNoFaultAndACrashOnItIsStillReported() {
    car.run(1, ON, Car.CALM).run(0.5, OFF).run(600);
    assertThat(car.events.faults).isEmpty();
    assertThat(car.monitor().ignition()).isEqualTo(Ignition.OFF);
    assertThat(car.monitor().isAsleep(car.now)).isTrue();
    car.send(Car.CRASH);
    assertThat(car.events.heard).containsExactly("ignition ON", "ignition OFF", "crash");
    assertThat(car.monitor().isAsleep(car.now)).isFalse();
  }

  @Test
  void aUnitThatStartsWhileParkedHasNoFault() {
    car.run(60);
    assertThat(car.events.faults).isEmpty();
    assertThat(car.monitor().ignition()).isEqualTo(Ignition.UNKNOWN);
  }

  @Test
  void aBusThatDiesWithTheIgnitionOnIsAFault() {
    car.run(1, ON, Car.CALM).run(3.5);
    assertThat(car.events.faults).containsOnlyKeys(CRASH_SENSOR);
  }

  @Test
  void theAirbagUnitHasThreeSecondsToStartAfterTheIgnition() {
    car.send(Car.CALM, OFF).run(60).run(2.8, ON);
    assertThat(car.events.faults).isEmpty();
    car.run(0.6, ON);
    assertThat(car.events.faults).containsOnlyKeys(CRASH_SENSOR);
  }

  @Test
  void silenceIsAFaultWhileTheCarIsDriving() {
    car.send(Car.CALM, OFF).run(60).monitor().setDriving(true);
    car.run(0.3);
    assertThat(car.events.faults).containsOnlyKeys(CRASH_SENSOR);
    car.monitor().setDriving(false);
    car.run(0.3);
    assertThat(car.events.faults).isEmpty();
  }

  @Test
  void switchingOffDoesNotEndACrash() {
    car.send(ON, Car.CRASH).run(1, OFF).run(60).run(1, ON, Car.CRASH);
    assertThat(car.events.heard).containsOnlyOnce("crash").doesNotContain("cleared");
  }

  @Test
  void timeWithTheIgnitionOffIsNeitherSeenNorBlind() {
    car.send(ON, Car.CALM).run(5, ON, Car.CALM).send(OFF).run(60).send(ON).run(5, ON);
    Coverage coverage = car.monitor().coverage(car.now).get(0);
    assertThat(coverage.total()).hasSeconds(10);
    assertThat(coverage.blind()).hasMillis(3500);
  }
}

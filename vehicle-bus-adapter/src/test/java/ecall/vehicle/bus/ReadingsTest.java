package ecall.vehicle.bus;

import static ecall.vehicle.bus.Car.CALM;
import static ecall.vehicle.bus.Car.CRASH;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.rule.Condition;
import ecall.vehicle.rule.DeltaVSignals;
import ecall.vehicle.rule.VehicleRules.Role;
import ecall.vehicle.rule.VinSignals;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReadingsTest {
  private final Car car = new Car().withAirbag();

  private static String vinPage(int page, String text) {
    return "080#0" + page + HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private void broadcastsVin(String prefix) {
    car.rules.vin(
        new VinSignals(
            prefix, List.of(car.input("Vin.A"), car.input("Vin.B"), car.input("Vin.C"))));
  }

  private Car reportsImpact() {
    car.rules.deltaV(
        new DeltaVSignals(
            new DeltaVSignals.Axis(Condition.except(car.input("Pulse.X"), 99), 1),
            new DeltaVSignals.Axis(Condition.except(car.input("Pulse.Y")), 3.6),
            125));
    return car.with(Role.FRONT, "Airbag.Front=1")
        .with(Role.REAR, "Airbag.Rear=1")
        .with(Role.ROLLOVER, "Airbag.Rolled=1");
  }

  @Test
  void occupantsAreKnownOnlyWhileEverySeatIsFresh() {
    car.with(Role.SEAT, "Belts.Driver=1").with(Role.SEAT, "Belts.Passenger=1");
    car.with(Role.SEAT, "Paged.Severe=1").send("070#03");
    assertThat(car.monitor().occupants(car.now)).isEmpty();
    assertThat(car.send("050#0100").monitor().occupants(car.now)).hasValue(2);
    assertThat(car.run(1.5, "070#01").monitor().occupants(car.now)).hasValue(1);
    assertThat(car.run(0.1).monitor().occupants(car.now)).isEmpty();
  }

  @Test
  void withoutSeatRulesTheOccupantsAreUnknown() {
    assertThat(car.run(1, CALM).monitor().occupants(car.now)).isEmpty();
  }

  @Test
  void theVinIsPutTogetherInAnyOrderAndOutlastsTheBus() {
    broadcastsVin("");
    car.send(vinPage(2, "LE02020"), vinPage(0, "\0\0\0\0ECA"));
    assertThat(car.monitor().vin()).isEmpty();
    car.send(vinPage(1, "llEXAMP")).run(60);
    assertThat(car.monitor().vin()).hasValue("ECALLEXAMPLE02020");
  }

  @Test
  void aBadVinIsNeverTaken() {
    broadcastsVin("E");
    car.send(vinPage(0, "\0\0\0\0\0CA"), vinPage(1, "LLEXAMP"), vinPage(2, "LE0202O"));
    assertThat(car.monitor().vin()).isEmpty();
    car.send(vinPage(0, "\0\0\0\0\0CA"), vinPage(1, "LLEXAMP"), vinPage(2, "LE02020"));
    car.send(vinPage(0, "\0\0\0\0\0CA"), vinPage(1, "\u00ff".repeat(7)), vinPage(2, "LE02020"));
    assertThat(car.monitor().vin()).hasValue("ECALLEXAMPLE02020");
  }

  @Test
  void theCrashFramesOwnImpactIsKnownWhenTheCrashIsReported() {
    List<Impact> impacts = new ArrayList<>();
    car.events =
        new Events() {
          @Override
          public void crashSet() {
            impacts.add(car.monitor().impact());
          }
        };
    reportsImpact().send("041#D303", "040#00001500");
    Impact.DeltaV deltaV = new Impact.DeltaV(125, -45, 11);
    assertThat(impacts)
        .containsExactly(
            new Impact(Optional.of(Impact.Side.FRONT), Optional.of(false), Optional.of(deltaV)));
  }

  @Test
  void laterFramesAddToTheImpactButTakeNothingBack() {
    reportsImpact().send("040#00002500", "041#1400", "040#00005500", "041#0501", CRASH);
    car.send("041#6300", "041#7F7F"); // An excepted value, and values beyond the range.
    assertThat(car.monitor().impact().side()).hasValue(Impact.Side.REAR);
    assertThat(car.monitor().impact().rollover()).hasValue(true);
    assertThat(car.monitor().impact().deltaV()).hasValue(new Impact.DeltaV(125, 20, 4));
  }

  @Test
  void aNewCrashInheritsNothing() {
    reportsImpact().send("041#1400", "040#00006500").run(3, CALM).send(CRASH);
    assertThat(car.monitor().impact())
        .isEqualTo(new Impact(Optional.empty(), Optional.of(false), Optional.empty()));
  }
}

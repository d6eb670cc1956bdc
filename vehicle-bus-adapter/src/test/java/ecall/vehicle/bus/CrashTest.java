package ecall.vehicle.bus;

import static ecall.vehicle.bus.BusListener.Part.CRASH_SENSOR;
import static ecall.vehicle.bus.Car.CALM;
import static ecall.vehicle.bus.Car.CRASH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;

import ecall.vehicle.e2e.E2eCheck;
import ecall.vehicle.rule.VehicleRules.Role;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrashTest {
  private static final E2eCheck E2E = E2eCheck.profile2(Collections.nCopies(16, 0x40));

  private final Car car = new Car();
  private final List<String> heard = car.events.heard;

  private static String sealed(String afterCrc) {
    byte[] data = HexFormat.of().parseHex("00" + afterCrc);
    E2E.protect(data, data[1]);
    return "040#" + HexFormat.of().formatHex(data);
  }

  @Test
  void theVeryFirstFrameIsEnough() {
    car.withAirbag().send(CRASH);
    assertThat(heard).containsExactly("crash");
    assertThat(car.monitor().crashEvidence().orElseThrow().rawValues()).containsExactly(5L, 0L);
  }

  @Test
  void aSignalThatStaysSetOrFlickersIsOneCrash() {
    car.withAirbag().run(5, CRASH).run(2, CALM).run(1, CRASH).run(2, CALM).send(CRASH);
    assertThat(heard).containsExactly("crash");
  }

  @Test
  void twoCalmSecondsEndACrashAndTheNextOneCounts() {
    car.withAirbag().send(CRASH).run(2.1, CALM).send(CRASH);
    assertThat(heard).containsExactly("crash", "cleared", "crash");
  }

  @Test
  void aCalmStartIsReportedOnce() {
    car.withAirbag().run(2, CALM);
    assertThat(heard).isEmpty();
    car.run(20, CALM);
    assertThat(heard).containsExactly("cleared");
  }

  @Test
  void silenceClearsNothing() {
    car.withAirbag().send(CRASH, CALM).run(60).run(1, CALM).send(CRASH);
    assertThat(heard).containsExactly("crash");
  }

  @Test
  void aMessageSlowerThanItsFreshnessStillClearsInTheEnd() {
    car.withAirbag().send(CRASH);
    for (int i = 0; i < 21; i++) {
      car.run(2).send(CALM);
    }
    assertThat(heard).containsExactly("crash", "cleared");
  }

  @Test
  void anotherRulesCalmDoesNotClearTheOneThatHeld() {
    car.withAirbag().with(Role.CRASH, "Paged.Severe=3").send(CRASH).run(30, "050#0100").send(CRASH);
    assertThat(heard).containsExactly("crash");
  }

  @Test
  void aRuleWhoseMessageNeverComesDelaysTheFirstClearingButBlocksNone() {
    car.withAirbag().with(Role.CRASH, "Paged.Severe=3").run(9, CALM);
    assertThat(heard).isEmpty();
    car.run(2, CALM).send(CRASH).run(2.1, CALM);
    assertThat(heard).containsExactly("cleared", "crash", "cleared");
  }

  @Test
  void everyLineOfARuleMustHold() {
    car.withAirbag().send("040#00000501", "040#00000400", "041#00000500", "00000040#00000500");
    assertThat(heard).isEmpty();
  }

  @Test
  void aShortFrameIsNotCompletedFromAnEarlierOne() {
    car.withAirbag().send(CALM, "040#000005", "040#");
    assertThat(heard).isEmpty();
  }

  @Test
  void anotherMultiplexerValueNeitherSetsNorClears() {
    car.with(Role.CRASH, "Paged.Severe=3").send("050#0003", "050#01");
    assertThat(heard).isEmpty();
    car.send("050#0103").run(5, "050#0000");
    assertThat(heard).containsExactly("crash");
    assertThat(car.events.faults.get(CRASH_SENSOR)).contains("without the signals");
  }

  @Test
  void aRuleOverTwoMessagesUsesOnlyFreshValues() {
    car.rules.receive(car.reception("Belts").withFreshFor(Duration.ofMillis(500)));
    car.with(Role.CRASH, "Airbag.Level=5", "Belts.Driver=1").send("070#01").run(0.6).send(CRASH);
    assertThat(heard).isEmpty();
    car.run(0.1).send("070#01");
    assertThat(heard).containsExactly("crash");
  }

  @Test
  void aMaskIgnoresPriorityAndSenderButNoOtherBit() {
    car.rules.receive(car.reception("Truck").withIdMask(0x03FFFF00));
    car.with(Role.CRASH, "Truck.Hit=1").send("18FEF000#01");
    assertThat(heard).isEmpty();
    car.send("0CFEF153#01");
    assertThat(heard).containsExactly("crash");
  }

  @Test
  void aBadCrcIsDroppedButAJumpOfTheCounterIsNot() {
    car.rules.receive(car.reception("Airbag").withE2e(E2E));
    car.withAirbag().send(sealed("010000"), sealed("020000").replace("020000", "020500"));
    assertThat(heard).isEmpty();
    car.send(sealed("090500"));
    assertThat(heard).containsExactly("crash");
    assertThat(car.monitor().counters()).isEqualTo(new BusCounters(3, 0, 1));
  }

  @Test
  void manyBadCrcsAreAFaultThatHealsButOneIsNone() {
    car.rules.receive(car.reception("Airbag").withE2e(E2E));
    String good = sealed("010000");
    car.withAirbag().send(CRASH).run(4, good);
    assertThat(car.events.faults).isEmpty();
    car.run(1, good, CRASH);
    assertThat(car.events.faults).containsOnly(entry(CRASH_SENSOR, "Airbag fails its E2E check"));
    car.run(4, good);
    assertThat(car.events.faults).isEmpty();
  }

  @Test
  void aSilentAirbagIsAFaultThatHeals() {
    car.withAirbag().with(Role.SOS, "Roof.Sos=1").run(2.5);
    assertThat(car.events.faults).isEmpty();
    car.run(1);
    assertThat(car.events.faults).containsOnly(entry(CRASH_SENSOR, "Airbag is silent"));
    car.run(0.3, CALM, "060#00");
    assertThat(car.events.faults).isEmpty();
  }

  @Test
  void aListenerThatThrowsHearsOfTheCrashAgain() {
    car.events =
        new Events() {
          @Override
          public void crashSet() {
            super.crashSet();
            if (heard.size() == 1) {
              throw new IllegalStateException();
            }
          }
        };
    assertThatIllegalStateException().isThrownBy(() -> car.withAirbag().send(CRASH));
    car.send(CRASH, CRASH);
    assertThat(car.events.heard).containsExactly("crash", "crash");
  }
}

package ecall.vehicle.gnss;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.gnss.Fix.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UbxStatusTest {
  private final UbxStatus status = new UbxStatus();

  @ParameterizedTest
  @CsvSource({"3,true,MEASURED", "4,true,MEASURED", "1,true,ESTIMATED", "3,false,", "5,true,"})
  void reportGivesTheQualityOfTheSentencesAfterIt(int type, boolean ok, Quality quality) {
    feed(Ubx.navPvt(0, 48, type, ok));
    assertThat(status.nextPosition()).isEqualTo(quality);
    feed(Ubx.navPvt(1, 48, 2, true));
    feed(Ubx.navSol(type, ok));
    assertThat(status.nextPosition()).isEqualTo(quality);
  }

  @Test
  void garbledReportSaysNothing() {
    byte[] report = Ubx.navPvt(0, 48, 3, true);
    report[27] = 0;
    feed(report);
    assertThat(status.applies()).isFalse();
  }

  @Test
  void invalidReportDoesNotVoidTheFixesOfAReceiverThatWentBackToNmea() {
    feed(Ubx.navPvt(0, 48, 0, false));
    for (int i = 0; i < 4; i++) {
      assertThat(status.nextPosition()).isNull();
    }
    assertThat(status.applies()).isFalse();
  }

  private void feed(byte[] bytes) {
    for (byte value : bytes) {
      status.accept(value);
    }
  }
}

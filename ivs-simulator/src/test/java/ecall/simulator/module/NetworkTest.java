package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.simulator.network.Country;
import ecall.simulator.network.Sim;
import ecall.simulator.network.Warning;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final Warning QUAKE = Warning.earthquake(1);
  private static final String QUAKE_REPORT = "+CPNERU: \"1100\",\"0010\",\"0180\"";

  private final Session at = Session.setUp(Dialect.STANDARD);

  @Test
  void cenIsReadAndTested() {
    assertThat(at.send("AT+CEN=?")).containsExactly("+CEN: (0,1)", "OK");
    assertThat(at.send("AT+CEN?"))
        .containsExactly("+CEN1: 0,262,01", "+CEN2: 1,\"110\"", "+CEN2: 6,\"112\"", "OK");
  }

  @Test
  void aNewCountryIsReportedOnlyWhereThatWasAskedFor() {
    at.module.enter(Country.FRANCE);
    assertThat(at.heard()).isEmpty();

    at.send("AT+CEN=1;+CREG=1;+COPS=3,2");
    at.module.enter(Country.SWITZERLAND);

    assertThat(at.heard())
        .startsWith("+CREG: 5", "+CEN1: 1,228,01", "+CEN2: 1,\"117\"")
        .endsWith("+CEN2: 16,\"1414\"", "+CEN3: 1", "+CEN4: \"145\",\"poison\"");
    assertThat(at.send("AT+CREG?;+COPS?"))
        .containsExactly("+CREG: 1,5", "+COPS: 0,2,\"22801\",7", "OK");
  }

  @Test
  void aModuleThatNeverRegisteredHasNoList() {
    at.module.setSim(Sim.ABSENT);
    at.module.restart();
    at.pass(CellularModule.BOOT_MS);

    assertThat(at.send("AT+CEN?")).endsWith("+CEN1: 0", "OK");
  }

  @Test
  void cpnerIsSetReadAndTestedAndOffAtFirst() {
    at.module.broadcast(QUAKE);
    assertThat(at.send("AT+CPNER?;+CPNER=1;+CPNER?;+CPNER=?"))
        .containsExactly("+CPNER: 0", "+CPNER: 1", "+CPNER: (0,1)", "OK");
  }

  @Test
  void aWarningIsADuplicateInTheSameNetworkUntilThreeQuietHoursHavePassed() {
    at.send("AT+CPNER=1");
    at.module.broadcast(QUAKE);
    assertThat(at.pass(WarningReports.FORGET_AFTER_MS - 1)).containsExactly(QUAKE_REPORT);
    at.module.broadcast(QUAKE);
    assertThat(at.pass(WarningReports.FORGET_AFTER_MS)).isEmpty();
    at.module.broadcast(QUAKE);
    at.module.enter(Country.JAPAN);
    at.module.broadcast(QUAKE);
    assertThat(at.heard()).containsExactly(QUAKE_REPORT, QUAKE_REPORT);
  }

  @Test
  void aUsimHasItsNumbersInRecordsThatNeedNoPin() {
    at.module.setSim(Sim.LOCKED);
    at.heard();

    assertThat(at.send("AT+CRSM=192,28599").get(0)).startsWith("+CRSM: 144,0,\"620F82054221000A03");
    assertThat(at.send("AT+CRSM=178,28599,2,4,10"))
        .containsExactly("+CRSM: 144,0,\"11F0FF506F6C69636501\"", "OK");
    assertThat(at.send("AT+CRSM=178,28599,4,4,10")).startsWith("+CRSM: 106,131");
    assertThat(at.send("AT+CRSM=192,28600")).startsWith("+CRSM: 106,130");
  }

  @Test
  void anOlderSimHasThemInATransparentFile() {
    at.module.setSim(Sim.GSM);
    at.heard();

    assertThat(at.send("AT+CRSM=192,28599").get(0)).startsWith("+CRSM: 144,0,\"00000009");
    assertThat(at.send("AT+CRSM=176,28599,0,0,9"))
        .startsWith("+CRSM: 144,0,\"11F2FF11F0FFFFFFFF\"");
    assertThat(at.send("AT+CRSM=178,28599,1,4,3")).startsWith("+CRSM: 148,8");
  }
}

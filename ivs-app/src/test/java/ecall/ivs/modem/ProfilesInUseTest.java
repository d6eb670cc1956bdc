package ecall.ivs.modem;

import static ecall.ivs.modem.ModemBench.CRASH;
import static ecall.ivs.modem.ModemBench.HEX;
import static ecall.ivs.modem.ModemBench.MSD;
import static ecall.ivs.modem.ModemBench.STANDARD;
import static ecall.ivs.modem.ModemBench.TELIT;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.config.ProfileFile;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Dial;
import ecall.ivs.profile.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes to the module, and what is made of its reports, under each profile. */
class ProfilesInUseTest {
  private static final String OWN =
      """
      name = "Example"
      probe = "^EC=?"
      setup = ["^ECREP=1"]
      msd = { load = "^ECDATA={octets},{hex}", pad_to = 50 }
      reports = { request = ["PSAP ASKS *"], restart = ["EXAMPLE READY"] }
      [dial]
      before = ["^ECMODE=1"]
      automatic = "^EC=2"
      manual = "^EC=1"
      test = "^EC=0"
      hang_up = "^ECSTOP"
      """;

  @TempDir Path folder;

  @Test
  void telitIsLoadedAndToldToPushBeforeEachDial() {
    ModemBench bench = new ModemBench(TELIT).start();
    bench.module.answers.put("#MSDPUSH", "ERROR");
    bench.module.delayMs = command -> 900;
    bench.later(100, () -> bench.module.say("+CREG: 5"));
    assertThat(bench.dial(CRASH)).isEqualTo("TAKEN");
    assertThat(bench.module.commands).startsWith("#MSDSEND", "#MSDPUSH", "+CECALL=3");
    assertThat(bench.module.dials).containsExactly(new AwkwardModule.Sent("+CECALL=3", HEX));
  }

  @Test
  void aTestNumberIsSetFirstAndItsRefusalStopsTheDial() {
    ModemBench bench = new ModemBench(TELIT).start();
    Dial test = new Dial.Ecall(CallType.TEST, MSD, "+441632960123");
    bench.module.answers.put("#TESTNUM", "ERROR");
    assertThat(bench.dial(test)).isEqualTo("NOT_SUPPORTED");
    assertThat(bench.module.dials).isEmpty();
    bench.module.answers.clear();
    assertThat(bench.dial(test)).isEqualTo("TAKEN");
    assertThat(bench.module.commands)
        .containsSequence("#TESTNUM=0,+441632960123", "#MSDSEND", "#MSDPUSH", "+CECALL=0");
  }

  @Test
  void aLoadWithoutAnAnswerIsTriedTwiceAndNothingIsDialled() throws Exception {
    ModemBench bench = new ModemBench(own()).start();
    bench.module.answers.put("^ECDATA", "");
    assertThat(bench.dial(CRASH)).isEqualTo("NOT_SENT");
    assertThat(bench.module.commands).filteredOn(line -> line.startsWith("^EC")).hasSize(2);
  }

  @Test
  void anOwnProfileIsSetUpBeforeItsFirstDialAndPadsTheMsd() throws Exception {
    ModemBench bench = new ModemBench(own());
    bench.open().awaitReady(100).dial(CRASH);
    String load = "^ECDATA=50," + HEX + "0".repeat(100 - HEX.length());
    assertThat(bench.module.commands)
        .containsSubsequence("^ECREP=1", load)
        .containsSequence(load, "^ECMODE=1", "^EC=2");
  }

  @Test
  void itsReportsAreHeardInsideAnAnswerAndItsHangUpFallsBack() throws Exception {
    ModemBench bench = new ModemBench(own()).start();
    bench.module.answers.put("^ECSTOP", "psap asks 7|ERROR");
    bench.phone.hangUp();
    assertThat(bench.pass(100).module.commands).startsWith("^ECSTOP", "+CHUP", "+CLCC");
    assertThat(bench.events).contains("msdRequested");
    bench.module.say("EXAMPLE READY");
    assertThat(bench.pass(100).module.commands).contains("^ECREP=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3gpp; +CECN:1; [msdRequested]",
        "3gpp; +CECN: 0; [msdRequestServed]",
        "3gpp; #ECALLEV: 2,1; []",
        "telit; #ECALLEV: 0; [msdRequested]",
        "telit; #ECALLEV: 1; [transferred RECEIVED]",
        "telit; #ECALLEV: 2; [transferred ACCEPTED]",
        "telit; #ECALLEV:2,1; [transferred ACCEPTED, clearDownRequested]",
        "telit; #ECALLEV: 6; [transferred TIMED_OUT]",
        "telit; #ECALLEV: 16; [transferred SYNC_LOST]",
        "telit; #ECALLEV: 11|#ECALLEV: 12; []",
        "telit; +CMT: \"+15550104\",,\"26/12/21\"|#ECALLEV: 2,1; []"
      })
  void eachReportBecomesItsEvent(String dialect, String lines, String events) {
    ModemBench bench = new ModemBench(ProfileFile.builtIn(dialect)).start();
    bench.module.say(lines);
    assertThat(bench.pass(100).events).hasToString(events);
  }

  @Test
  void theCapabilitiesFollowFromTheProfile() throws Exception {
    Set<CallType> all = Set.of(CallType.values());
    Set<CallType> three = Set.of(CallType.AUTOMATIC, CallType.MANUAL, CallType.TEST);
    Set<CallType> none = Set.of();
    assertThat(of(STANDARD))
        .isEqualTo(new Capabilities(true, all, all, false, false, false, false));
    assertThat(of(TELIT)).isEqualTo(new Capabilities(true, all, all, true, true, true, true));
    assertThat(of(own()))
        .isEqualTo(new Capabilities(true, three, three, false, true, false, false));
    assertThat(of(Profile.UNUSABLE))
        .isEqualTo(new Capabilities(false, none, none, false, false, false, false));
  }

  private static Capabilities of(Profile profile) {
    return new ModemBench(profile).phone.capabilities();
  }

  private Profile own() throws Exception {
    return ProfileFile.load(Files.writeString(folder.resolve("own.toml"), OWN));
  }
}

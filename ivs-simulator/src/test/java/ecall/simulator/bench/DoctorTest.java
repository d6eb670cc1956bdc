package ecall.simulator.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.ivs.cli.CommandTree;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import ecall.simulator.network.Sim;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** {@code ivs doctor} on the simulated devices' ports. */
class DoctorTest {
  private final StringWriter out = new StringWriter();
  private final List<String> commands = new CopyOnWriteArrayList<>();

  @Test
  void soundVehiclePassesAndTheModuleIsOnlyAsked() throws IOException {
    try (Bench bench = Bench.open()) {
      assertThat(doctor(bench)).as(out.toString()).isZero();
      assertThat(report())
          .contains(
              "ok modem-ecall it takes an MSD",
              "ok sim ready",
              "ok ims the network offers emergency calls over IMS",
              "ok gnss it has a fix",
              "ok crash-sensor Restraints is on the bus, and passes its E2E check",
              "ok fleet");
      assertThat(commands)
          .isNotEmpty()
          .allMatch(line -> line.matches("AT(\\+CGM[IM]|\\+CSQ|\\+CRSM=176,.*|.*\\?)?"));
    }
  }

  @Test
  void eachFailureIsNamedWithWhatToDoAndACrashIsNotDialled() throws IOException {
    try (Bench bench =
        Bench.open(
            Vehicle.demo(Dialect.TELIT),
            settings ->
                settings
                    .set("modem.dialect", "3gpp")
                    .set("gnss.device", "nothing")
                    .set("power.supply", "./battery"))) {
      bench.module().setSim(Sim.LOCKED);
      bench.car().crash(Impact.FRONT);
      assertThat(doctor(bench)).isEqualTo(1);
      assertThat(report())
          .contains(
              "\ndialect = \"telit\"\n",
              "FAILED sim the SIM is locked",
              "nothing does not exist",
              "FAILED power",
              "FAILED crash-sensor a crash rule holds");
      assertThat(bench.psap().calls()).isEmpty();
    }
  }

  @Test
  void aModuleWithoutEcallIsOfferedVoiceAndAnEcallOnlySimNeedNotRegister() throws IOException {
    try (Bench bench =
        Bench.open(Vehicle.demo(Dialect.VOICE), settings -> settings.remove("modem.dialect"))) {
      bench.module().setSim(Sim.ECALL_ONLY);
      assertThat(doctor(bench)).isEqualTo(1);
      assertThat(report())
          .contains(
              "ok modem ivs Simulated voice module on",
              "\ndialect = \"voice\"\n",
              "ok sim ready, and for eCall only",
              "ok network not registered, which is right");
    }
  }

  @Test
  void runningUnitIsAskedAndItsPortsAreLeftAlone() throws IOException {
    try (Bench bench =
        Bench.open(Vehicle.demo(Dialect.STANDARD), settings -> settings.remove("fleet"))) {
      bench.module().setSim(Sim.ABSENT);
      bench.unit().start();
      await()
          .atMost(Duration.ofSeconds(60))
          .ignoreExceptions()
          .until(() -> bench.status().get("faults").toString().contains("sim"));
      Path file = bench.configFile();
      Files.writeString(file, Files.readString(file).replace("\"live\"", "\"test\""));
      assertThat(doctor(bench)).isEqualTo(1);
      assertThat(report())
          .contains("FAILED unit it still runs in live mode", "FAILED sim", "Insert a SIM")
          .doesNotContain("in use");
    }
  }

  private int doctor(Bench bench) {
    bench.devices().onCommand((line, atNanos) -> commands.add(line));
    return CommandTree.create()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(out))
        .execute("doctor", "--wait", "30", "--config", bench.configFile().toString());
  }

  private String report() {
    return out.toString().replaceAll(" +", " ");
  }
}

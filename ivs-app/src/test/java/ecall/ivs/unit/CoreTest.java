package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Controller;
import ecall.ivs.call.Destinations;
import ecall.ivs.call.Environment;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.Step;
import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.config.ProfileFile;
import ecall.ivs.health.Fault;
import ecall.ivs.health.SeenFaults;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class CoreTest implements Modem.Port, Records, Environment, Core.Listener {
  private static final CallSettings LIVE = CallSettings.defaults(Mode.LIVE);
  private static final ModemSettings MODULE =
      new ModemSettings(Path.of("port"), 9600, ProfileFile.builtIn("3gpp"), List.of(), null);

  private final VehicleFacts vehicle =
      new VehicleFacts(
          new VehicleIdentity(
              Vin.of("ECALLEXAMPLE02020"),
              VehicleType.M1,
              Set.of(),
              3,
              VehicleIdentity.AdditionalDataKind.NONE),
          null);
  private final SeenFaults faults = new SeenFaults();
  private final List<String> written = new ArrayList<>();
  private final List<String> writtenAtRecord = new ArrayList<>();
  private Uptime now = new Uptime(0);
  private int answered;
  private boolean portFails;
  private boolean clockFails;
  private final Core core = started();

  @Test
  void aFailureOnTheWayToTheDialIsAFaultAndTheCrashIsStillDialled() {
    portFails = true;
    core.tell(Controller::crashSet);
    portFails = false;
    pass(Duration.ofSeconds(30));
    assertThat(faults.causes).containsKey(Fault.CONTROL_UNIT);
    assertThat(written).anyMatch(line -> line.startsWith("AT+CECALL=3,1"));
  }

  @Test
  void soIsOneBetweenTheSignalAndItsIncident() {
    clockFails = true;
    core.tell(Controller::crashSet);
    clockFails = false;
    pass(Duration.ofSeconds(1));
    assertThat(faults.causes).containsKey(Fault.CONTROL_UNIT);
    assertThat(written).anyMatch(line -> line.startsWith("AT+CECALL=3,1"));
  }

  @Test
  void aControllerThatFailsAtEveryTickIsNotAlive() {
    pass(Duration.ofSeconds(30));
    assertThat(core.alive()).isTrue();
    clockFails = true;
    for (int i = 0; i < 11; i++) {
      now = now.plus(Duration.ofSeconds(1));
      core.tick();
    }
    assertThat(core.alive()).isFalse();
    clockFails = false;
    core.tick();
    assertThat(core.alive()).isTrue();
  }

  @Test
  void theDialIsWrittenBeforeAnythingIsRecorded() {
    core.tell(Controller::crashSet);
    assertThat(writtenAtRecord).isNotEmpty().allMatch(line -> line.startsWith("AT+CECALL=3,1"));
  }

  @Test
  void theTimestampIsUtcInAnyTimeZone() {
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
    Instant before = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    try {
      core.tell(Controller::crashSet);
    } finally {
      TimeZone.setDefault(usual);
    }
    Msd sent = Msd.decode(HexFormat.of().parseHex(written.get(written.size() - 1).split("\"")[1]));
    assertThat(sent.time().orElseThrow()).isBetween(before, Instant.now());
  }

  @Test
  void aRehearsalGoesThroughTheDialAndAnUpdate() {
    assertThat(Rehearsal.play(LIVE, MODULE, vehicle)).isGreaterThanOrEqualTo(5);
  }

  private Core started() {
    Modem modem = new Modem(MODULE, this, number -> false, faults);
    var controller = new Controller(LIVE, Destinations.NONE, modem.phone(), this, this, now);
    Core fresh = new Core(controller, modem, () -> now, faults, this);
    fresh.handle(modem::portOpened);
    answerAll(fresh);
    return fresh;
  }

  private void pass(Duration time) {
    for (Uptime end = now.plus(time); now.isBefore(end); now = now.plus(Duration.ofMillis(100))) {
      core.tick();
      answerAll(core);
    }
  }

  private void answerAll(Core of) {
    for (; answered < written.size(); answered++) {
      String command = written.get(answered);
      boolean query = command.contains("?") || command.contains("+CSQ");
      byte[] answer = (query ? "ERROR\r\n" : "OK\r\n").getBytes(StandardCharsets.US_ASCII);
      if (command.startsWith("AT")) {
        of.handle(nowMs -> of.modem.received(answer, answer.length, nowMs));
      }
    }
  }

  @Override
  public void write(byte[] bytes) {
    if (portFails) {
      throw new IllegalStateException();
    }
    written.add(new String(bytes, StandardCharsets.US_ASCII));
  }

  @Override
  public void happened(IncidentEvent event) {
    writtenAtRecord.add(written.get(written.size() - 1));
  }

  @Override
  public void store(Memory memory) {}

  @Override
  public Msd observe(boolean crash) {
    return vehicle.observe(crash);
  }

  @Override
  public Dates today() {
    if (clockFails) {
      throw new NoClassDefFoundError();
    }
    return vehicle.today();
  }

  @Override
  public boolean fleetOnline() {
    return false;
  }

  @Override
  public long newIncidentId() {
    return vehicle.newIncidentId();
  }

  @Override
  public void workedAround(RuntimeException failure) {
    throw failure;
  }

  @Override
  public void reopen() {}

  @Override
  public void log(Step step) {}

  @Override
  public void callChanged() {}

  @Override
  public void tickDueSooner() {}
}

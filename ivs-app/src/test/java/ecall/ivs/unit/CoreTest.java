package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Controller;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.health.Fault;
import ecall.ivs.health.SeenFaults;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CoreTest implements Modem.Port, Records {
  private static final CallSettings LIVE = CallSettings.defaults(Mode.LIVE);
  private static final ModemSettings MODULE =
      new ModemSettings(Path.of("port"), 9600, DialectName.STANDARD, List.of(), null);

  private final VehicleFacts vehicle =
      new VehicleFacts(
          new VehicleIdentity(
              Vin.of("ECALLEXAMPLE02020"),
              VehicleType.M1,
              Set.of(),
              3,
              VehicleIdentity.AdditionalDataKind.NONE));
  private final SeenFaults faults = new SeenFaults();
  private final List<String> written = new ArrayList<>();
  private final List<String> writtenAtRecord = new ArrayList<>();
  private int answered;

  @Test
  void anUnexpectedExceptionIsAFaultAndTheCrashIsStillDialled() {
    Core core = started();
    core.handle(
        nowMs -> {
          throw new IllegalStateException();
        });
    core.handle(core.controller::crashSet);
    answerAll(core);
    assertThat(faults.causes).containsKey(Fault.CONTROL_UNIT);
    assertThat(written).filteredOn(line -> line.startsWith("AT+CECALL=3,1")).hasSize(1);
  }

  @Test
  void theDialIsWrittenBeforeAnythingIsRecorded() {
    Core core = started();
    core.handle(core.controller::crashSet);
    assertThat(writtenAtRecord).isNotEmpty().allMatch(line -> line.startsWith("AT+CECALL=3,1"));
  }

  @Test
  void aRehearsalGoesThroughTheDialAndAnUpdate() {
    assertThat(Rehearsal.play(LIVE, MODULE, vehicle)).isGreaterThanOrEqualTo(5);
  }

  private Core started() {
    Modem modem = new Modem(MODULE, this, number -> false, faults);
    var records = new HeldRecords(this);
    var controller =
        new Controller(LIVE, modem.phone(), vehicle, records, Memory.EMPTY, Core.nowMs());
    Core core = new Core(controller, modem, records, faults, () -> {});
    core.handle(modem::portOpened);
    answerAll(core);
    return core;
  }

  private void answerAll(Core core) {
    byte[] ok = "OK\r\n".getBytes(StandardCharsets.US_ASCII);
    for (; answered < written.size(); answered++) {
      core.handle(nowMs -> core.modem.received(ok, ok.length, nowMs));
    }
  }

  @Override
  public void write(byte[] bytes) {
    written.add(new String(bytes, StandardCharsets.US_ASCII));
  }

  @Override
  public void reopen() {}

  @Override
  public void happened(IncidentEvent event) {
    writtenAtRecord.add(written.get(written.size() - 1));
  }

  @Override
  public void store(Memory memory) {}

  @Override
  public void workedAround(RuntimeException failure) {
    throw failure;
  }
}

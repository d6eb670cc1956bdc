package ecall.ivs.unit;

import ecall.ivs.call.Controller;
import ecall.ivs.call.Destinations;
import ecall.ivs.call.Environment;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Records;
import ecall.ivs.call.Step;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.time.Clocks;
import ecall.vehicle.bus.Impact;
import ecall.vehicle.gnss.GnssSnapshot;
import ecall.vehicle.gnss.Location;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;

/**
 * Plays a crash to a second controller, so that the first real one finds its code loaded and
 * compiled. That controller's module, journal and fleet are this object: it is given no others, and
 * shares no lock with the real one.
 */
final class Rehearsal implements Modem.Port, Records, FaultSink, Core.Listener {
  private static final Impact IMPACT =
      new Impact(
          Optional.of(Impact.Side.FRONT),
          Optional.of(false),
          Optional.of(new Impact.DeltaV(100, 1, 1)));

  private final ArrayDeque<String> answers = new ArrayDeque<>();
  private final Core core;
  private int steps;

  private Rehearsal(CallSettings call, ModemSettings settings, Environment vehicle) {
    Modem modem = new Modem(settings, this, number -> false, this);
    var controller =
        new Controller(call, Destinations.NONE, modem.phone(), vehicle, this, Clocks.uptime());
    core = new Core(controller, modem, Clocks::uptime, this, this);
  }

  /** Returns how many steps the incident took. */
  static int play(CallSettings call, ModemSettings real, VehicleFacts vehicle) {
    var settings = new ModemSettings(real.device(), real.baud(), real.profile(), List.of(), null);
    return new Rehearsal(call, settings, vehicle.pretending(IMPACT, track())).play();
  }

  private static GnssSnapshot track() {
    OptionalLong date = OptionalLong.of(Clocks.systemUtcMs());
    return new GnssSnapshot(
        Optional.of(new Location(0, 2_000)),
        true,
        List.of(new Location(0, 1_000), new Location(0, 0)),
        OptionalDouble.of(90),
        OptionalLong.of(0),
        date,
        date,
        0);
  }

  private int play() {
    core.handle(core.modem::portOpened);
    answer();
    RehearsalBus.crash(new VehicleEvents(core, new CountDownLatch(0), this));
    answer();
    answers.add("+CECN: 1\r\n");
    answer();
    return steps;
  }

  private void answer() {
    for (String text = answers.poll(); text != null; text = answers.poll()) {
      byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      core.handle(nowMs -> core.modem.received(bytes, bytes.length, nowMs));
    }
  }

  @Override
  public void write(byte[] bytes) {
    String command = new String(bytes, StandardCharsets.ISO_8859_1);
    if (command.startsWith("AT+CFUN?")) {
      answers.add("+CFUN: 1\r\nOK\r\n");
    } else if (command.startsWith("AT+CSQ")
        || command.startsWith("AT+CPIN?")
        || command.startsWith("AT+CREG?")) {
      answers.add("ERROR\r\n");
    } else if (command.startsWith("AT+CLCC") && steps > 0) {
      answers.add("+CLCC: 1,0,0,0,0\r\nOK\r\n");
    } else if (bytes.length > 1) {
      answers.add("OK\r\n");
    }
  }

  @Override
  public void log(Step step) {}

  @Override
  public void callChanged() {}

  @Override
  public void tickDueSooner() {}

  @Override
  public void happened(IncidentEvent event) {
    steps++;
  }

  @Override
  public void reopen() {}

  @Override
  public void store(Memory memory) {}

  @Override
  public void workedAround(RuntimeException failure) {}

  @Override
  public void raise(Fault fault, String cause) {}

  @Override
  public void clear(Fault fault) {}
}

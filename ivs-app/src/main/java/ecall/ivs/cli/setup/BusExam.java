package ecall.ivs.cli.setup;

import ecall.ivs.health.Fault;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.MessageTraffic;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.rule.VehicleRules.Role;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Listens to the bus and the button as the unit would, and only notes what would be a trigger. */
final class BusExam implements BusListener {
  /** Long enough for the self-test to find a missing signal or a stuck button. */
  private static final Duration LEAST = Duration.ofSeconds(4);

  private final BusSettings settings;
  private final Map<Part, String> faults = new ConcurrentHashMap<>();
  private volatile boolean crash;
  private volatile boolean sos;

  private BusExam(BusSettings settings) {
    this.settings = settings;
  }

  static List<Finding> run(BusSettings settings, Patience patience) {
    BusExam exam = new BusExam(settings);
    long start = System.nanoTime();
    try (VehicleBus bus = VehicleBus.start(settings, exam)) {
      patience.await(
          () ->
              (exam.faults.containsKey(Part.BUS) && settings.button().isEmpty())
                  || (System.nanoTime() - start > LEAST.toNanos()
                      && bus.traffic().stream().allMatch(message -> message.frames() > 0)));
      return exam.findings(bus);
    }
  }

  private List<Finding> findings(VehicleBus bus) {
    List<Finding> findings = new ArrayList<>();
    String lost = faults.get(Part.BUS);
    boolean heard = bus.counters().frames() > 0;
    if (lost != null) {
      findings.add(Finding.of(Fault.BUS, lost));
    } else if (heard) {
      findings.add(Finding.ok("bus", bus.counters().frames() + " frames came"));
    } else if (settings.source().isPresent()) {
      findings.add(
          Finding.failed("bus", "no frame came", "Turn the ignition on. " + Fault.BUS.advice()));
    }
    if (heard) {
      bus.traffic().forEach(message -> findings.add(finding(message)));
      crashSensor(findings);
    }
    String button = faults.get(Part.SOS_BUTTON);
    if (button != null && (heard || settings.button().isPresent())) {
      findings.add(Finding.of(Fault.SOS_BUTTON, button));
    } else if (sos) {
      findings.add(Finding.ok("sos-button", "it was held, which the unit would call for"));
    } else if (settings.button().isPresent()) {
      findings.add(Finding.ok("sos-button", "its device is open, and it is not stuck"));
    }
    return findings;
  }

  private void crashSensor(List<Finding> findings) {
    String cause = faults.get(Part.CRASH_SENSOR);
    boolean told =
        findings.stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
    if (crash) {
      findings.add(
          Finding.failed(
              Fault.CRASH_SENSOR.label(),
              "a crash rule holds, so the unit would call at once",
              "If there was no crash, record the bus: 'ivs bus replay' names the rule and frame."));
    } else if (cause != null && !told) {
      findings.add(Finding.of(Fault.CRASH_SENSOR, cause));
    }
  }

  private Finding finding(MessageTraffic traffic) {
    String name = traffic.reception().message().name();
    boolean ofCrash =
        settings.rules().of(Role.CRASH).stream()
            .flatMap(rule -> rule.conditions().stream())
            .anyMatch(condition -> condition.input().message().name().equals(name));
    String part = ofCrash ? Fault.CRASH_SENSOR.label() : "bus";
    if (traffic.frames() == 0) {
      return new Finding(
          ofCrash ? Finding.Verdict.FAILED : Finding.Verdict.WARNING,
          part,
          name + " did not come",
          "Check that it is on this bus, that the DBC file is this vehicle's, and the ignition.");
    }
    if (traffic.e2eFailures() > 0) {
      return new Finding(
          2 * traffic.e2eFailures() > traffic.frames()
              ? Finding.Verdict.FAILED
              : Finding.Verdict.WARNING,
          part,
          name + " failed E2E in " + traffic.e2eFailures() + " of " + traffic.frames() + " frames",
          "Check the profile and data_id of its [[bus.e2e]] table.");
    }
    String checked = traffic.reception().e2e().isPresent() ? ", and passes its E2E check" : "";
    return Finding.ok(part, name + " is on the bus" + checked);
  }

  @Override
  public void crashSet() {
    crash = true;
  }

  @Override
  public void crashCleared() {}

  @Override
  public void sosPressed() {}

  @Override
  public void sosHeld() {
    sos = true;
  }

  @Override
  public void fault(Part part, String cause) {
    faults.put(part, cause);
  }

  @Override
  public void healed(Part part) {
    faults.remove(part);
  }
}

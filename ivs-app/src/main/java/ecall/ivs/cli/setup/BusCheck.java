package ecall.ivs.cli.setup;

import ecall.ivs.cli.bus.BusSurvey;
import ecall.ivs.health.Fault;
import ecall.ivs.time.Clocks;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.Ignition;
import ecall.vehicle.bus.MessageTraffic;
import ecall.vehicle.bus.VehicleBus;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.rule.VehicleRules.Role;
import ecall.vehicle.text.Names;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Listens to the bus and the button as the unit would, and only notes what would be a trigger. */
final class BusCheck implements BusListener, FrameSink {
  /** Long enough for the self-test to find a missing signal or a stuck button. */
  private static final Duration LEAST = Duration.ofSeconds(4);

  private final BusSettings settings;
  private final Map<Part, String> faults = new ConcurrentHashMap<>();
  private final BusSurvey survey;
  private volatile boolean crash;
  private volatile boolean sos;

  private BusCheck(BusSettings settings) {
    this.settings = settings;
    this.survey = new BusSurvey(settings.rules());
  }

  static List<Finding> run(BusSettings settings, Deadline deadline) {
    BusCheck check = new BusCheck(settings);
    long start = Clocks.monotonicMs();
    try (VehicleBus bus = VehicleBus.start(settings, check, check)) {
      deadline.await(
          () ->
              (check.faults.containsKey(Part.BUS) && settings.button().isEmpty())
                  || (Clocks.monotonicMs() - start > LEAST.toMillis()
                      && bus.traffic().stream().allMatch(message -> message.frames() > 0)));
      return check.findings(bus);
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
    } else if (hasIgnitionRule()) {
      findings.add(
          Finding.warning(
              "bus",
              "no frame came, as in a parked car, so the rules were not tried",
              "Run this again with the ignition on. If it is on: " + Fault.BUS.advice()));
    } else if (settings.source().isPresent()) {
      findings.add(
          Finding.failed("bus", "no frame came", "Turn the ignition on. " + Fault.BUS.advice()));
    }
    if (heard) {
      findings.add(ignition(bus.ignition()));
      bus.traffic().stream()
          .filter(message -> message.frames() > 0 || bus.ignition() != Ignition.OFF)
          .forEach(message -> findings.add(withHint(finding(message), message)));
      crashSensor(findings);
    }
    String button = faults.get(Part.SOS_BUTTON);
    if (button != null && (heard || settings.button().isPresent())) {
      findings.add(Finding.of(Fault.SOS_BUTTON, button));
    } else if (sos) {
      findings.add(Finding.ok("sos-button", "it was held, so a running unit would have called"));
    } else if (settings.button().isPresent()) {
      findings.add(Finding.ok("sos-button", "its device is open, and it is not stuck"));
    }
    return findings;
  }

  private boolean hasIgnitionRule() {
    return !settings.rules().of(Role.IGNITION).isEmpty();
  }

  private Finding ignition(Ignition state) {
    return switch (state) {
      case ON -> Finding.ok("ignition", "on");
      case OFF ->
          Finding.warning(
              "ignition",
              "off, so messages that are missing were not judged",
              "Run this again with the ignition on. If it is on, mend [[bus.ignition]].");
      case UNKNOWN ->
          Finding.warning(
              "ignition",
              hasIgnitionRule()
                  ? "its signals did not come, so a silent bus will pass for a parked car"
                  : "there is no rule for it, so a parked car's silent bus will be a fault",
              "'ivs bus signals --suggest' lists candidates for [[bus.ignition]].");
    };
  }

  private synchronized Finding withHint(Finding finding, MessageTraffic traffic) {
    String advice = survey.hint(traffic).map(Names::printable).orElse(finding.advice());
    return new Finding(finding.verdict(), finding.part(), finding.text(), advice);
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
  public synchronized void frame(Frame frame) {
    survey.add(frame);
  }

  @Override
  public void error() {}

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

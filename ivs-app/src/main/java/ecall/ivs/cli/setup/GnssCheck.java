package ecall.ivs.cli.setup;

import ecall.ivs.health.Fault;
import ecall.ivs.time.Clocks;
import ecall.vehicle.gnss.GnssListener;
import ecall.vehicle.gnss.GnssReceiver;
import ecall.vehicle.gnss.GnssSettings;
import ecall.vehicle.gnss.GnssSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Waits for a fix. It reports whether there is one, but never the position. */
final class GnssCheck implements GnssListener {
  private final Map<Part, String> faults = new ConcurrentHashMap<>();

  private GnssCheck() {}

  static List<Finding> run(GnssSettings settings, Deadline deadline) {
    GnssCheck check = new GnssCheck();
    try (GnssReceiver receiver = GnssReceiver.start(settings, check)) {
      deadline.await(() -> now(receiver).trusted() || check.faults.containsKey(Part.RECEIVER));
      return check.findings(now(receiver));
    }
  }

  private static GnssSnapshot now(GnssReceiver receiver) {
    return receiver.snapshot(Clocks.monotonicMs());
  }

  private List<Finding> findings(GnssSnapshot snapshot) {
    List<Finding> findings = new ArrayList<>();
    String receiver = faults.get(Part.RECEIVER);
    findings.add(
        receiver == null
            ? ofFix(snapshot.position().isPresent(), snapshot.trusted())
            : Finding.of(Fault.GNSS, receiver));
    String antenna = faults.get(Part.ANTENNA);
    if (antenna != null) {
      findings.add(Finding.of(Fault.GNSS_ANTENNA, antenna));
    }
    return findings;
  }

  static Finding ofFix(boolean hasFix, boolean trusted) {
    if (trusted) {
      return Finding.ok("gnss", "it has a fix that can be trusted");
    }
    return Finding.warning(
        "gnss",
        hasFix ? "its last fix is not good to 150 m" : "there is no fix yet",
        "Give the antenna a view of the sky. A first fix can take minutes.");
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

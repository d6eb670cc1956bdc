package ecall.ivs.warnings;

import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Feature;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.ReportSwitch;
import ecall.ivs.modem.SimState;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Receives public warnings (TS 27.007 8.70). A module forgets its duplicates when it restarts, so
 * they are dropped here too.
 */
public final class PublicWarnings implements Feature {
  /** How long a warning shows on the indicator. The network sends no all-clear. */
  static final long ALERT_MS = 15 * 60 * 1000L;

  // A line does not name its network. The modem asks which it is, and has the answer this soon.
  private static final long NETWORK_LAG_MS = 2_000;

  private final Consumer<Warning> listener;
  private final WarningStore store = new WarningStore();
  private @Nullable ReportSwitch reports;
  private @Nullable Warning lastDuplicate;
  private String network = "";
  private long alertUntilMs = Long.MIN_VALUE;
  private long nowMs;

  /** The listener gets each new warning, tests too, on the modem's thread. It must not wait. */
  public PublicWarnings(Consumer<Warning> listener) {
    this.listener = listener;
  }

  /** An immutable list of the warnings heard in the last three hours, oldest first. */
  public List<Warning> current() {
    return store.current(nowMs);
  }

  /** Whether the indicator should show a warning at this time. */
  public boolean alerting(long nowMs) {
    return nowMs < alertUntilMs;
  }

  @Override
  public void moduleStarted(Commands commands, long nowMs) {
    reports = new ReportSwitch(commands, "+CPNER=1");
    tick(nowMs);
  }

  @Override
  public void unsolicited(ResponseLine line, long nowMs) {
    this.nowMs = nowMs;
    Warning warning = line.name().equals("+CPNERU") ? Warning.parse(line, network, nowMs) : null;
    if (warning != null) {
      receive(warning);
    }
  }

  private void receive(Warning warning) {
    if (!store.add(warning)) {
      lastDuplicate = warning;
      return;
    }
    if (warning.alerts()) {
      alertUntilMs = warning.receivedMs() + ALERT_MS;
    }
    listener.accept(warning);
  }

  @Override
  public void simChanged(SimState sim, long nowMs) {
    renew(nowMs);
  }

  @Override
  public void networkChanged(Network registered, long nowMs) {
    // Out of coverage the last network still counts, or its next repeat would pass for news.
    if (!registered.mcc().isEmpty()) {
      network = registered.mcc() + registered.mnc();
      store.attributeTo(network);
      renew(nowMs);
      Warning doubtful = lastDuplicate;
      if (doubtful != null && nowMs - doubtful.receivedMs() <= NETWORK_LAG_MS) {
        receive(doubtful.from(network));
      }
    }
  }

  @Override
  public void tick(long nowMs) {
    this.nowMs = nowMs;
    if (reports != null) {
      reports.tick(nowMs);
    }
  }

  private void renew(long nowMs) {
    if (reports != null) {
      reports.renew(nowMs);
    }
  }
}

package ecall.ivs.numbers;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Feature;
import ecall.ivs.modem.ModemSettings.Domain;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.ReportSwitch;
import ecall.ivs.modem.SimState;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a network that carries no emergency calls (TS 22.101 10.3). What the module reports does
 * not rule out a fallback to CS, so the unit dials first, and selects only when a dial has failed.
 */
public final class NetworkSelection implements Feature {
  private static final long PAUSE_MS = 60_000;
  private static final long SELECTION_TIMEOUT_MS = 180_000;

  /** Whether the network offers emergency calls over IMS. */
  public enum Support {
    UNKNOWN,
    NO,
    YES;

    static Support of(int flag) {
      return flag < 0 ? UNKNOWN : flag == 0 ? NO : YES;
    }

    /** {@code +CNEM: <reporting>,<Iu>,<S1>,<5G>...}: one kind of access with support is enough. */
    public static Support ofAnswer(ResponseLine line) {
      Support said = UNKNOWN;
      for (int i = 1; i < line.fields().size() && said != YES; i++) {
        if (line.number(i) >= 0) {
          said = of(line.number(i));
        }
      }
      return said;
    }
  }

  private final boolean imsOnly;
  private @Nullable Commands commands;
  private List<Report> reports = List.of();
  private Support bearers = Support.UNKNOWN;
  private boolean imsMissing;
  private boolean selecting;
  private long nextSelectionMs = Long.MIN_VALUE;

  /** Takes the preferred domain, or null if the module's own setting holds. */
  public NetworkSelection(@Nullable Domain domain) {
    imsOnly = domain == Domain.IMS_ONLY;
  }

  /** What the network last said of emergency calls over IMS. */
  public Support imsEmergency() {
    return bearers;
  }

  @Override
  public void moduleStarted(Commands commands, long nowMs) {
    this.commands = commands;
    bearers = Support.UNKNOWN;
    imsMissing = false;
    reports = List.of(new Report(commands, "+CNEM"), new Report(commands, "+CIREG"));
    tick(nowMs);
  }

  @Override
  public void unsolicited(ResponseLine line, long nowMs) {
    Support said = Support.of(line.number(0));
    if (said == Support.UNKNOWN) {
      return;
    }
    switch (line.name()) {
      case "+CNEMIU", "+CNEMS1" -> bearers = said;
      // The second value is the fallback of emergency calls from 5G to LTE.
      case "+CNEM5G" -> bearers = line.number(1) > 0 ? Support.YES : said;
      case "+CIREGU" -> imsMissing = said == Support.NO;
      default -> {}
    }
  }

  @Override
  public void simChanged(SimState sim, long nowMs) {
    for (Report report : reports) {
      report.reporting.renew(nowMs);
    }
  }

  @Override
  public void networkChanged(Network network, long nowMs) {
    // Nothing is forgotten here: the new network's report can come before this call.
    for (Report report : reports) {
      report.stale = true;
      report.reporting.renew(nowMs);
    }
    tick(nowMs);
  }

  @Override
  public void tick(long nowMs) {
    for (Report report : reports) {
      report.tick(nowMs);
    }
  }

  @Override
  public void emergencyDialFailed(long nowMs) {
    boolean carriesNone = bearers == Support.NO || (bearers == Support.UNKNOWN && imsMissing);
    if (!carriesNone || commands == null || selecting || nowMs < nextSelectionMs) {
      return;
    }
    selecting = true;
    nextSelectionMs = nowMs + PAUSE_MS;
    commands.send(
        "+COPS=0",
        SELECTION_TIMEOUT_MS,
        answer -> {
          selecting = false;
          if (answer.result() == Answer.Result.DROPPED) {
            nextSelectionMs = Long.MIN_VALUE;
          }
        });
  }

  /** One of the two reports: turned on, and read at first and on each new network. */
  private final class Report implements Consumer<Answer> {
    private final Commands module;
    private final String name;
    private final ReportSwitch reporting;
    private boolean stale = true;
    private boolean reading;
    private boolean unanswered;

    Report(Commands module, String name) {
      this.module = module;
      this.name = name;
      reporting = new ReportSwitch(module, name + "=1");
    }

    void tick(long nowMs) {
      reporting.tick(nowMs);
      if (reporting.on() && stale && !reading && !unanswered) {
        stale = false;
        reading = true;
        module.send(name + "?", ReportSwitch.TIMEOUT_MS, this);
      }
    }

    @Override
    public void accept(Answer answer) {
      reading = false;
      stale |= answer.result() == Answer.Result.DROPPED;
      unanswered = answer.result() == Answer.Result.SILENCE;
      ResponseLine line = answer.line(name);
      if (line != null && name.equals("+CNEM")) {
        bearers = Support.ofAnswer(line);
      } else if (line != null) {
        // A 2G or 3G network has no IMS and needs none, unless the unit may use nothing else.
        imsMissing = line.number(1) == 0 && (imsOnly || imsMissing);
      }
    }
  }
}

package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.at.Line;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import java.util.List;

/** What a module is told after each of its starts. A dial goes ahead of all of it. */
final class SetUp {
  private static final long TIMEOUT_MS = 1_000;
  private static final long INTEGRATOR_TIMEOUT_MS = 5_000;
  private static final long RETRY_MS = 30_000;
  private static final int MAX_RETRIES = 4;

  // Errors by number; no answering by itself; no hanging up when the port closes; an OK that does
  // not wait for the far end; reports of the registration; the network by number.
  private static final List<String> SETTINGS =
      List.of("+CMEE=1", "S0=0", "&D0", "+COLP=0", "+CREG=1", "+CEREG=1", "+COPS=3,2");

  private final Modem modem;
  private final ModemSettings settings;
  private final Dialect dialect;
  private final FaultSink faults;
  private String ecallTrouble = "";
  private String setupTrouble = "";
  private long retryAtMs = Long.MAX_VALUE;
  private int retries;

  SetUp(Modem modem, ModemSettings settings, Dialect dialect, FaultSink faults) {
    this.modem = modem;
    this.settings = settings;
    this.dialect = dialect;
    this.faults = faults;
  }

  void begin() {
    retries = 0;
    sendForCalls();
    for (String setting : SETTINGS) {
      modem.send(new Command(setting, Rank.SIDE, TIMEOUT_MS, Command.UNHEEDED));
    }
  }

  /** Again for each call: the PSAP's requests must not hang on a restart having been noticed. */
  void renewReports() {
    modem.send(new Command(dialect.reportsOn(), Rank.CALL, TIMEOUT_MS, Command.UNHEEDED));
  }

  /** Modules refuse commands while they boot or lack a SIM, so a refusal is not the last word. */
  void tick(long nowMs) {
    if (nowMs >= retryAtMs && !modem.inCall()) {
      retries++;
      sendForCalls();
    }
  }

  private void sendForCalls() {
    retryAtMs = Long.MAX_VALUE;
    ecallTrouble = "";
    setupTrouble = "";
    modem.send(new Command(dialect.reportsOn(), Rank.CALL, TIMEOUT_MS, this::reportsAnswered));
    for (int i = 0; i < settings.setup().size(); i++) {
      sendOwn(settings.setup().get(i), "command " + (i + 1) + " of modem.setup");
    }
    ModemSettings.Domain domain = settings.domain();
    if (domain != null) {
      sendOwn("+CVMOD=" + domain.code(), "modem.domain (+CVMOD)");
    }
    modem.send(new Command("+CECALL=?", Rank.CALL, TIMEOUT_MS, this::supportAnswered));
  }

  // Named by its place, since the command itself could hold a secret.
  private void sendOwn(String text, String name) {
    Command.Then then =
        (answer, nowMs) -> {
          if (!answer.ok() && setupTrouble.isEmpty()) {
            setupTrouble = "the module did not take " + name;
          }
        };
    modem.send(new Command(text, Rank.CALL, INTEGRATOR_TIMEOUT_MS, then));
  }

  private void reportsAnswered(Answer answer, long nowMs) {
    if (!answer.ok()) {
      ecallTrouble = "the module did not take AT" + dialect.reportsOn();
    }
  }

  /** What it says only feeds the self-test. Every step of a dial is tried all the same. */
  private void supportAnswered(Answer answer, long nowMs) {
    if (!modem.ready()) {
      return;
    }
    Line line = answer.line("+CECALL");
    if (!answer.ok()) {
      ecallTrouble = "the module does not know +CECALL";
    } else if (line != null && !dialect.preloads() && line.text(1).isEmpty()) {
      ecallTrouble = "the module's +CECALL takes no MSD";
    }
    show(Fault.MODEM_ECALL, ecallTrouble);
    show(Fault.MODEM_SETUP, setupTrouble);
    if (!(ecallTrouble + setupTrouble).isEmpty() && retries < MAX_RETRIES) {
      retryAtMs = nowMs + (RETRY_MS << retries);
    }
  }

  private void show(Fault fault, String trouble) {
    if (trouble.isEmpty()) {
      faults.clear(fault);
    } else {
      faults.raise(fault, trouble);
    }
  }
}

package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.profile.Profile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a module is told after each of its starts, one command at a time. */
final class SetUp {
  private static final long TIMEOUT_MS = 1_000;
  private static final long MAKERS_TIMEOUT_MS = 5_000;
  private static final long RETRY_MS = 30_000;
  private static final int MAX_RETRIES = 4;

  private static final List<String> SETTINGS =
      List.of(
          "+CMEE=1", // Errors by number.
          "S0=0", // No answering by itself.
          "&D0", // No hanging up when the port closes.
          "+COLP=0", // An OK that does not wait for the far end.
          "+CNMI=0,0,0,0", // No text of a stranger's on this port.
          "+CSDH=1", // If one comes all the same, its header gives its length.
          "+CREG=1",
          "+CEREG=1",
          "+C5GREG=1",
          "+COPS=3,2"); // The network by number.

  /** A command, the fault that its refusal is, and that fault's cause. */
  private record Step(String command, long timeoutMs, @Nullable Fault fault, String cause) {}

  private final Modem modem;
  private final ModemSettings settings;
  private final Profile profile;
  private final FaultSink faults;
  private final Request request;
  private String ecallTrouble = "";
  private String setupTrouble = "";
  private long retryAtMs = AtChannel.NEVER;
  private int retries;

  SetUp(Modem modem, ModemSettings settings, FaultSink faults) {
    this.modem = modem;
    this.settings = settings;
    this.faults = faults;
    profile = settings.profile();
    request = new Request(modem);
  }

  /** Sends the profile's set-up, which a dial may depend on. */
  void sendProfile(Runnable then) {
    retryAtMs = AtChannel.NEVER;
    ecallTrouble = "";
    List<Step> steps = new ArrayList<>();
    for (String command : profile.setup()) {
      String cause = "the module did not take AT" + command;
      steps.add(new Step(command, MAKERS_TIMEOUT_MS, Fault.MODEM_ECALL, cause));
    }
    send(steps.iterator(), Rank.CALL, then);
  }

  /** Sends all else. A dial goes ahead of it. */
  void sendRest(Runnable then) {
    retries = 0;
    List<Step> steps = new ArrayList<>();
    for (String setting : SETTINGS) {
      steps.add(new Step(setting, TIMEOUT_MS, null, ""));
    }
    sendIntegrators(() -> send(steps.iterator(), Rank.SIDE, then));
  }

  boolean running() {
    return request.outstanding();
  }

  void stop() {
    retryAtMs = AtChannel.NEVER;
    request.forget();
  }

  /** Modules refuse commands while they boot or lack a SIM, so a refusal is not the last word. */
  void retryIfDue(long nowMs) {
    if (nowMs >= retryAtMs && !running()) {
      retries++;
      sendProfile(() -> sendIntegrators(() -> {}));
    }
  }

  private void sendIntegrators(Runnable then) {
    setupTrouble = "";
    List<Step> steps = new ArrayList<>();
    for (String command : settings.setup()) {
      // Named by its place, since the command itself could hold a secret.
      steps.add(integrators(command, "command " + (steps.size() + 1) + " of modem.setup"));
    }
    ModemSettings.Domain domain = settings.domain();
    if (domain != null) {
      steps.add(integrators("+CVMOD=" + domain.code(), "modem.domain (+CVMOD)"));
    }
    send(steps.iterator(), Rank.CALL, () -> probe(then));
  }

  private static Step integrators(String command, String name) {
    return new Step(
        command, MAKERS_TIMEOUT_MS, Fault.MODEM_SETUP, "the module did not take " + name);
  }

  private void send(Iterator<Step> steps, Rank rank, Runnable then) {
    if (!steps.hasNext()) {
      then.run();
      return;
    }
    Step step = steps.next();
    request.askTwice(
        step.command,
        rank,
        step.timeoutMs,
        (answer, nowMs) -> {
          if (!answer.ok() && step.fault == Fault.MODEM_ECALL && ecallTrouble.isEmpty()) {
            ecallTrouble = step.cause;
          } else if (!answer.ok() && step.fault == Fault.MODEM_SETUP && setupTrouble.isEmpty()) {
            setupTrouble = step.cause;
          }
          send(steps, rank, then);
        });
  }

  /** What the probe shows only feeds the self-test. Every step of a dial is tried all the same. */
  private void probe(Runnable then) {
    if (!profile.usable()) {
      showTrouble();
      then.run();
      return;
    }
    request.askTwice(
        profile.probe(),
        Rank.SIDE,
        TIMEOUT_MS,
        (answer, nowMs) -> {
          probed(answer);
          showTrouble();
          then.run();
        });
  }

  private void probed(Answer answer) {
    if (!answer.ok()) {
      ecallTrouble = "the module does not know AT" + profile.probe();
    } else if (!profile.fits(answer.lines())) {
      ecallTrouble = "the module's answer to AT" + profile.probe() + " does not fit its dialect";
    }
  }

  private void showTrouble() {
    show(Fault.MODEM_ECALL, ecallTrouble);
    show(Fault.MODEM_SETUP, setupTrouble);
    if (!(ecallTrouble + setupTrouble).isEmpty() && retries < MAX_RETRIES) {
      retryAtMs = modem.nowMs() + (RETRY_MS << retries);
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

package ecall.ivs.cli.setup;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.at.Line;
import ecall.ivs.health.Fault;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.vehicle.device.Link;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;

/** Asks the module about itself, its SIM and the network. It sets nothing, and never dials. */
final class ModemExam {
  static final String NETWORK_ADVICE =
      "Check the antenna and the subscription. An eCall-only SIM registers only to call.";

  private static final long TIMEOUT_MS = 3000;
  private static final int MAX_RSSI = 31;

  private final Link link;
  private final Queue<byte[]> unsent = new ArrayDeque<>();
  private final AtChannel channel = new AtChannel(unsent::add, (line, nowMs) -> {});
  private final List<Finding> findings = new ArrayList<>();

  private ModemExam(Link link) {
    this.link = link;
  }

  static List<Finding> run(ModemSettings settings) {
    try (Link link = SerialLink.open(settings.device(), settings.baud())) {
      return run(link, settings);
    } catch (IOException e) {
      return List.of(Finding.of(Fault.MODEM, String.valueOf(e.getMessage())));
    }
  }

  private static List<Finding> run(Link link, ModemSettings settings) throws IOException {
    ModemExam exam = new ModemExam(link);
    // The first command after a start may only set the module's bit rate.
    boolean answered = exam.ask("").ok();
    if (!answered && !exam.ask("").ok()) {
      return List.of(
          Finding.failed(
              Fault.MODEM.label(),
              settings.device() + " does not answer AT",
              "A module has several ports: try the others as modem.device, and check modem.baud."));
    }
    String name = (exam.text("+CGMI") + " " + exam.text("+CGMM")).strip();
    exam.add(
        Finding.ok("modem", (name.isEmpty() ? "a module" : name) + " on " + settings.device()));
    exam.ecall(settings.dialect());
    exam.sim();
    exam.network();
    return exam.findings;
  }

  private void ecall(DialectName dialect) throws IOException {
    Answer answer = ask("+CECALL=?");
    Line ecall = answer.line("+CECALL");
    boolean takesMsd = ecall != null && ecall.fields().size() > 1;
    boolean telit = ask("#ECALLURC=?").ok();
    String part = Fault.MODEM_ECALL.label();
    if (!answer.ok()) {
      add(Finding.of(Fault.MODEM_ECALL, "the module does not know +CECALL"));
    } else if (dialect == DialectName.TELIT) {
      add(
          telit
              ? Finding.ok(part, "it has +CECALL and Telit's eCall commands")
              : Finding.of(Fault.MODEM_ECALL, "the module lacks Telit's #ECALLURC"));
    } else if (!takesMsd) {
      add(
          Finding.failed(
              part,
              "its +CECALL lists no MSD format, so a call may go without the MSD",
              telit ? "Set modem.dialect = \"telit\"." : Fault.MODEM_ECALL.advice()));
    } else if (ask("+CECN=?").ok()) {
      add(Finding.ok(part, "it takes an MSD, and reports requests for a new one"));
    } else {
      add(
          Finding.warning(
              part,
              "it takes an MSD, but without +CECN cannot pass on a request for a new one",
              "Ask the module's maker for firmware that has +CECN."));
    }
    List<String> extras = new ArrayList<>();
    extras.add((ask("+CEN=?").ok() ? "" : "no ") + "network emergency numbers");
    extras.add((ask("+CPNER=?").ok() ? "" : "no ") + "public warnings");
    add(Finding.ok("modem-extras", String.join(", ", extras)));
  }

  private void sim() throws IOException {
    Answer answer = ask("+CPIN?");
    Line state = answer.line("+CPIN");
    String said = (state == null ? answer.detail() : state.text(0)).toUpperCase(Locale.ROOT);
    if (said.equals("READY")) {
      add(Finding.ok("sim", "ready"));
    } else if (said.contains("PIN") || said.contains("PUK")) {
      add(Finding.of(Fault.SIM, "the SIM is locked, and the unit never sends a PIN"));
    } else {
      add(Finding.of(Fault.SIM, "the module finds no working SIM"));
    }
  }

  private void network() throws IOException {
    Line power = ask("+CFUN?").line("+CFUN");
    if (power != null && (power.number(0) == 0 || power.number(0) == 4)) {
      add(Finding.warning("network", "the radio is off", "Start the unit, which turns it on."));
      return;
    }
    Line quality = ask("+CSQ").line("+CSQ");
    int rssi = quality == null ? -1 : quality.number(0);
    // TS 27.007 8.5: 0 is -113 dBm, and each step is 2 dB.
    String signal = rssi < 0 || rssi > MAX_RSSI ? "" : ", signal " + (2 * rssi - 113) + " dBm";
    boolean denied = false;
    for (String name : List.of("+CREG", "+CEREG", "+C5GREG")) {
      Line line = ask(name + "?").line(name);
      int state = line == null ? -1 : line.number(1);
      if (state == 1 || state == 5) {
        add(Finding.ok("network", (state == 1 ? "registered" : "roaming") + signal));
        return;
      }
      denied |= state == 3;
    }
    add(
        Finding.warning(
            "network",
            (denied ? "registration is denied" : "not registered") + signal,
            NETWORK_ADVICE));
  }

  private void add(Finding finding) {
    findings.add(finding);
  }

  private String text(String command) throws IOException {
    List<String> lines = ask(command).lines();
    return lines.isEmpty() ? "" : lines.get(0).replace(command + ":", "").replace('"', ' ').strip();
  }

  private Answer ask(String text) throws IOException {
    Queue<Answer> answers = new ArrayDeque<>();
    long startMs = nowMs();
    Command command = new Command(text, Command.Rank.SIDE, TIMEOUT_MS, (a, at) -> answers.add(a));
    channel.send(command, startMs);
    byte[] buffer = new byte[1024];
    // After a silence, the channel holds commands back until the module answers again.
    while (answers.isEmpty() && (nowMs() - startMs < TIMEOUT_MS || !channel.withdraw(command))) {
      while (!unsent.isEmpty()) {
        link.write(unsent.remove());
      }
      channel.received(buffer, link.read(buffer), nowMs());
      channel.tick(nowMs());
    }
    Answer answer = answers.poll();
    return answer == null ? Answer.of(Answer.Result.SILENCE) : answer;
  }

  private static long nowMs() {
    return System.nanoTime() / 1_000_000;
  }
}

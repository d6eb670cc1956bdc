package ecall.ivs.cli.setup;

import com.google.gson.JsonObject;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.health.Fault;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.Network;
import ecall.ivs.modem.Network.Registration;
import ecall.ivs.modem.SimState;
import ecall.ivs.numbers.NetworkSelection.Support;
import ecall.ivs.profile.Profile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Asks the module about itself, its SIM and the network. It sets nothing, and never dials. */
final class ModemCheck {
  static final String NETWORK_ADVICE =
      "Check the antenna and the subscription. An eCall-only SIM registers only to call.";

  private static final String PASTE = "In [modem], replace any dialect or profile by this line:\n";
  private static final Finding ECALL_ONLY =
      Finding.ok("network", "not registered, which is right for an eCall-only SIM");

  private final ModemQueries module;
  private final List<Finding> findings;

  private ModemCheck(ModemQueries module, List<Finding> findings) {
    this.module = module;
    this.findings = findings;
  }

  static List<Finding> run(ModemSettings settings) {
    List<Finding> findings = new ArrayList<>();
    try (ModemQueries module = new ModemQueries(settings.device(), settings.baud())) {
      new ModemCheck(module, findings).check(settings);
    } catch (IOException e) {
      findings.add(Finding.of(Fault.MODEM, String.valueOf(e.getMessage())));
    }
    return findings;
  }

  /** The same findings on the network, from the status of a running unit. */
  static List<Finding> ofNetwork(JsonObject status) {
    JsonObject network = status.getAsJsonObject("network");
    String registration = network.get("registration").getAsString();
    if (!registration.equals("home") && !registration.equals("roaming")) {
      boolean ecallOnly = status.has("ecallOnlySim") && status.get("ecallOnlySim").getAsBoolean();
      return List.of(
          ecallOnly ? ECALL_ONLY : Finding.warning("network", "not registered", NETWORK_ADVICE));
    }
    Support ims = Support.UNKNOWN;
    if (network.has("imsEmergency")) {
      ims = network.get("imsEmergency").getAsBoolean() ? Support.YES : Support.NO;
    }
    return List.of(Finding.ok("network", "registered"), ims(ims));
  }

  private void check(ModemSettings settings) throws IOException {
    if (!module.answersWithin(AtChannel.SLOWEST_ANSWER_MS)) {
      findings.add(
          Finding.failed(
              Fault.MODEM.label(),
              settings.device() + " does not answer AT",
              "A module has several ports: try the others as modem.device, and check modem.baud."));
      return;
    }
    findings.add(Finding.ok("modem", module.name() + " on " + settings.device()));
    if (settings.profile().usable()) {
      findings.add(ecall(settings.profile()));
    }
    findings.add(
        Finding.ok(
            "modem-extras",
            (module.ask("+CEN=?").ok() ? "" : "no ")
                + "network emergency numbers, "
                + (module.ask("+CPNER=?").ok() ? "" : "no ")
                + "public warnings"));
    SimState sim = module.sim();
    boolean ecallOnly = sim == SimState.READY && module.hasEcallOnlySim();
    findings.add(sim(sim, ecallOnly));
    network(ecallOnly);
  }

  private Finding ecall(Profile profile) throws IOException {
    String part = Fault.MODEM_ECALL.label();
    boolean fits = module.fits(profile);
    if (fits && profile.hasEcall()) {
      return Finding.ok(part, "it takes an MSD, by the commands of " + profile.name());
    }
    String dialect = module.fittingDialect();
    String line = PASTE + "dialect = \"" + dialect + "\"";
    boolean hasEcall = !dialect.isEmpty() && !dialect.equals("voice");
    if (fits) {
      return hasEcall
          ? Finding.warning(part, "it has eCall, which the configuration leaves unused", line)
          : Finding.ok(part, "it has no eCall, as configured: the unit dials plain 112");
    }
    String text = "its answer to AT" + profile.probe() + " does not fit " + profile.name();
    if (hasEcall) {
      return Finding.failed(part, text, line);
    }
    String own = "If its manual has eCall commands, describe them in modem.profile.";
    return Finding.failed(
        part,
        text + ", and no built-in dialect with eCall fits",
        dialect.isEmpty() ? own : own + " If not, it can dial plain 112.\n" + line);
  }

  private static Finding sim(SimState sim, boolean ecallOnly) {
    return switch (sim) {
      case READY -> Finding.ok("sim", ecallOnly ? "ready, and for eCall only" : "ready");
      case LOCKED -> Finding.of(Fault.SIM, "the SIM is locked, and the unit never sends a PIN");
      case ABSENT -> Finding.of(Fault.SIM, "the module finds no working SIM");
      case UNKNOWN ->
          Finding.warning("sim", "the module does not tell its state", "Ask again in a moment.");
    };
  }

  private void network(boolean ecallOnly) throws IOException {
    ResponseLine power = module.ask("+CFUN?").line("+CFUN");
    if (power != null && (power.number(0) == 0 || power.number(0) == 4)) {
      findings.add(
          Finding.warning("network", "the radio is off", "Start the unit, which turns it on."));
      return;
    }
    int dbm = Network.dbm(module.ask("+CSQ"));
    String signal = dbm == 0 ? "" : ", signal " + dbm + " dBm";
    Registration best = Registration.UNKNOWN;
    for (String name : Network.REGISTRATION_COMMANDS) {
      ResponseLine line = module.ask(name + "?").line(name);
      best = best.orBetter(Registration.of(line == null ? -1 : line.number(1)));
    }
    if (best == Registration.HOME || best == Registration.ROAMING) {
      String text = best == Registration.HOME ? "registered" : "roaming";
      findings.add(Finding.ok("network", text + signal));
      ResponseLine bearers = module.ask("+CNEM?").line("+CNEM");
      findings.add(ims(bearers == null ? Support.UNKNOWN : Support.ofAnswer(bearers)));
    } else if (ecallOnly) {
      findings.add(ECALL_ONLY);
    } else {
      String text = best == Registration.DENIED ? "registration is denied" : "not registered";
      findings.add(Finding.warning("network", text + signal, NETWORK_ADVICE));
    }
  }

  private static Finding ims(Support support) {
    return switch (support) {
      case YES -> Finding.ok("ims", "the network offers emergency calls over IMS");
      case UNKNOWN -> Finding.ok("ims", "the module does not tell of emergency calls over IMS");
      case NO ->
          Finding.warning(
              "ims",
              "the network offers no emergency calls over IMS here",
              "A call then needs 2G or 3G. Check that the module and the network have one of them.");
    };
  }
}

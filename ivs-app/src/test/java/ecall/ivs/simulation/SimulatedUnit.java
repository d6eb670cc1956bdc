package ecall.ivs.simulation;

import ecall.ivs.call.CallStatus;
import ecall.ivs.call.Receipt;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.msd.Msd;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A {@link World} for stories. Each deed is followed by a second, in which the unit reacts. */
final class SimulatedUnit implements Receipt {
  static final String AUTOMATIC = "AT+CECALL=3,1";
  static final String MANUAL = "AT+CECALL=2,1";
  static final String TEST = "AT+CECALL=0,1";
  static final String VOICE = "ATD112;";
  static final String ANSWER = "ATA";
  static final String HANG_UP = "AT+CHUP";

  final World world;
  final FakeModule module;
  final Vehicle vehicle;

  /** What each request was told: "taken", or the reason for its refusal. */
  final List<String> receipts = new ArrayList<>();

  private final List<String> commands = new ArrayList<>();

  SimulatedUnit() {
    this(CallSettings.defaults(Mode.LIVE), DialectName.STANDARD);
  }

  SimulatedUnit(CallSettings settings, DialectName dialect, String... setup) {
    world =
        new World(
            1, settings, new ModemSettings(Path.of("port"), 9600, dialect, List.of(setup), null));
    module = world.module;
    vehicle = world.vehicle;
    module.onCommand = commands::add;
    boot();
  }

  SimulatedUnit pass(Duration time) {
    world.time.pass(time.toMillis());
    return this;
  }

  SimulatedUnit then(Runnable deed) {
    deed.run();
    return pass(Duration.ofSeconds(1));
  }

  SimulatedUnit boot() {
    return then(world::boot).pass(Duration.ofMillis(FakeModule.BOOT_MS + World.CLEAR_MS));
  }

  SimulatedUnit kill() {
    return then(world::kill);
  }

  SimulatedUnit cutPower() {
    return then(world::cutPower);
  }

  /** Sets the crash signal, and leaves it set. */
  SimulatedUnit crash() {
    return then(() -> world.setCrashSignal(true));
  }

  SimulatedUnit clearCrashSignal() {
    return then(() -> world.setCrashSignal(false)).pass(Duration.ofMillis(World.CLEAR_MS));
  }

  SimulatedUnit press() {
    return then(() -> world.board.handle(world.board.controller::sosPressed));
  }

  SimulatedUnit holdSos() {
    return press().then(() -> world.board.handle(world.board.controller::sosHeld));
  }

  SimulatedUnit ask(Trigger trigger) {
    Board board = world.board;
    return then(() -> board.handle(nowMs -> board.controller.request(trigger, this, nowMs)));
  }

  SimulatedUnit ask(String number) {
    Board board = world.board;
    boolean emergency = number.equals("112");
    return then(() -> board.handle(ms -> board.controller.request(number, emergency, this, ms)));
  }

  SimulatedUnit connect() {
    return then(world.network::connect);
  }

  SimulatedUnit requestMsd() {
    return then(module::request);
  }

  /** Ends the call, with that answer to {@code +CEER}; with none if it is empty. */
  SimulatedUnit end(String cause) {
    return then(() -> world.network.end(cause));
  }

  SimulatedUnit clearDown() {
    return end(FakeNetwork.CLEARED);
  }

  SimulatedUnit drop() {
    return end(FakeNetwork.DROPPED);
  }

  SimulatedUnit ring() {
    return then(world.network::ring);
  }

  SimulatedUnit coverage(boolean covered) {
    return then(() -> module.setCoverage(covered));
  }

  SimulatedUnit hears(String line) {
    return then(() -> module.say(line));
  }

  /** From now on the module gives that answer to each command that starts so. */
  SimulatedUnit answers(String start, String answer) {
    module.answers.put(start, answer);
    return this;
  }

  SimulatedUnit forgetCommands() {
    commands.clear();
    return this;
  }

  /** Every command so far, with an MSD's length and octets left out. */
  List<String> commands() {
    return commands.stream().map(line -> line.replaceFirst(",\\d+,\"\\p{XDigit}+\"$", "")).toList();
  }

  /** The commands that dial, or update an MSD. */
  List<String> dials() {
    return commands().stream().filter(line -> line.matches("AT(D|\\+CECALL=\\d).*")).toList();
  }

  /** How many calls the module has placed. */
  long calls() {
    return world.network.calls.stream().filter(call -> !call.incoming).count();
  }

  boolean inCall() {
    return world.network.call != null;
  }

  /** What the PSAP has received. */
  List<Msd> msds() {
    return world.network.calls.stream().flatMap(call -> call.received.stream()).toList();
  }

  Msd lastMsd() {
    return msds().get(msds().size() - 1);
  }

  CallStatus.State state() {
    return world.board.controller.state();
  }

  Set<Fault> faults() {
    return world.board.faults.keySet();
  }

  /** Whether any file holds the VIN of the first incident. */
  boolean storesPersonalData() {
    return Rules.holds(world.disk, 1);
  }

  @Override
  public void taken() {
    receipts.add("taken");
  }

  @Override
  public void refused(String reason) {
    receipts.add(reason);
  }
}

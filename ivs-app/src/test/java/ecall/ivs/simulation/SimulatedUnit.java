package ecall.ivs.simulation;

import ecall.ivs.call.CallStatus;
import ecall.ivs.call.Controller;
import ecall.ivs.call.Destinations;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.PlainCallRequest;
import ecall.ivs.call.Receipt;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.msd.Msd;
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
    this(CallSettings.defaults(Mode.LIVE), "3gpp");
  }

  SimulatedUnit(String dialect) {
    this(CallSettings.defaults(Mode.LIVE), dialect);
  }

  SimulatedUnit(CallSettings settings, String dialect) {
    this(settings, dialect, Destinations.NONE);
  }

  SimulatedUnit(CallSettings settings, String dialect, Destinations destinations) {
    world = new World(1, settings, dialect);
    world.destinations = destinations;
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
    return then(() -> world.board.tell(Controller::sosPressed));
  }

  SimulatedUnit holdSos() {
    return press().then(() -> world.board.tell(Controller::sosHeld));
  }

  SimulatedUnit ask(Trigger trigger) {
    Board board = world.board;
    return then(() -> board.tell((controller, now) -> controller.request(trigger, this, now)));
  }

  SimulatedUnit ask(String number) {
    Board board = world.board;
    boolean emergency = number.equals("112");
    return then(
        () ->
            board.tell(
                (controller, now) ->
                    controller.request(new PlainCallRequest(number, emergency, this), now)));
  }

  SimulatedUnit connect() {
    return then(world.network::connect);
  }

  SimulatedUnit requestMsd() {
    return then(module::request);
  }

  /** Ends the call, with that answer to {@code +CEER}; with none if it is empty. */
  SimulatedUnit end(String cause) {
    return then(() -> world.network.end(cause, FakeNetwork.End.UNCLEAR))
        .pass(Duration.ofSeconds(2));
  }

  SimulatedUnit clearDown() {
    return end(FakeNetwork.CLEARED);
  }

  SimulatedUnit drop() {
    return end(FakeNetwork.DROPPED);
  }

  SimulatedUnit ring() {
    return then(() -> world.network.ring(true));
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
    return world.board.core.state();
  }

  boolean failing() {
    return world.board.core.failing();
  }

  /** What the fleet was told, such as {@code ended: dropped, cause 41}. */
  List<String> steps() {
    return world.events.stream()
        .map(IncidentEvent::step)
        .map(step -> step.name() + (step.detail().isEmpty() ? "" : ": " + step.detail()))
        .toList();
  }

  SimulatedUnit hangUp() {
    return then(() -> world.board.tell((controller, now) -> controller.hangUp(this, now)));
  }

  SimulatedUnit seconds(long seconds) {
    return pass(Duration.ofSeconds(seconds));
  }

  Set<Fault> faults() {
    return world.board.faults.keySet();
  }

  /** Whether any file holds the VIN. */
  boolean storesPersonalData() {
    return world.disk.holdsPersonalData();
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

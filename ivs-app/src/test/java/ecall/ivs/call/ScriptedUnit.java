package ecall.ivs.call;

import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;

/**
 * A controller whose module says only what the test tells it to, and whose timers the test runs.
 */
final class ScriptedUnit implements Phone, Environment, Records, Receipt {
  static final Listing ACTIVE = listing(Listing.State.ACTIVE);
  static final Listing DIALLING = listing(Listing.State.DIALLING);

  /** What the controller has asked of the module, and told its users, since the last event. */
  final List<String> asked = new ArrayList<>();

  final List<String> steps = new ArrayList<>();
  final List<String> receipts = new ArrayList<>();
  final Controller controller;

  /** What the last event stored; null if it stored nothing. */
  Memory stored;

  Dates today = Dates.NONE;
  Uptime now = new Uptime(0);
  boolean updateIsWritten = true;
  private final boolean preloads;
  private long incidents;

  ScriptedUnit() {
    this(CallSettings.defaults(Mode.LIVE), Destinations.NONE, false);
  }

  ScriptedUnit(CallSettings settings, Destinations destinations, boolean preloads) {
    this.preloads = preloads;
    controller = new Controller(settings, destinations, this, this, this, now);
    hears((events, ms) -> events.moduleReady(false, ms)).lists(Listing.NONE);
  }

  static Listing listing(Listing.State state) {
    return new Listing(state, false, "112", true, null);
  }

  /** One event, a millisecond after the last. */
  ScriptedUnit tell(BiConsumer<Controller, Uptime> event) {
    asked.clear();
    steps.clear();
    stored = null;
    now = now.plus(Duration.ofMillis(1));
    event.accept(controller, now);
    return this;
  }

  ScriptedUnit hears(ObjLongConsumer<Phone.Events> report) {
    return tell((unused, time) -> report.accept(controller.moduleEvents(), time.ms()));
  }

  ScriptedUnit after(Duration time) {
    now = now.plus(time);
    return tell(Controller::tick);
  }

  ScriptedUnit crash() {
    return tell(Controller::crashCleared).tell(Controller::crashSet);
  }

  ScriptedUnit sos() {
    return tell(Controller::sosHeld);
  }

  ScriptedUnit replies(Reply reply) {
    return hears((events, ms) -> events.dialAnswered(reply, "", ms));
  }

  ScriptedUnit takesUpdate(Reply reply) {
    return hears((events, ms) -> events.updateAnswered(reply, ms));
  }

  ScriptedUnit lists(Listing listing) {
    return hears((events, ms) -> events.listed(listing, ms));
  }

  /** Lets the next poll come, and answers it. */
  ScriptedUnit polls(Listing listing) {
    return after(Duration.ofMillis(400)).lists(listing);
  }

  ScriptedUnit connects() {
    return replies(Reply.TAKEN).lists(ACTIVE);
  }

  ScriptedUnit gives(int cause) {
    return hears((events, ms) -> events.causeTold(Cause.of(cause), ms));
  }

  ScriptedUnit losesCall() {
    return hears(Events::carrierLost).lists(Listing.NONE);
  }

  ScriptedUnit endsWith(int cause) {
    return losesCall().gives(cause).after(Duration.ofMillis(1_500)).gives(cause);
  }

  @Override
  public Capabilities capabilities() {
    Set<CallType> all = Set.of(CallType.values());
    return new Capabilities(true, all, all, false, preloads, preloads, preloads);
  }

  @Override
  public boolean registered() {
    return true;
  }

  @Override
  public boolean hasUsableSim() {
    return true;
  }

  @Override
  public boolean isEmergencyNumber(String number) {
    return number.equals("112");
  }

  @Override
  public void dial(Dial dial) {
    if (dial instanceof Dial.Ecall ecall) {
      asked.add("dial " + ecall.type() + (ecall.msd() == null ? " without MSD" : ""));
    } else {
      asked.add("dial " + ((Dial.Voice) dial).number());
    }
  }

  @Override
  public void answer() {
    asked.add("answer");
  }

  @Override
  public void update(CallType type, byte[] msd) {
    asked.add("update " + type + " " + Msd.decode(msd).messageId());
  }

  @Override
  public boolean withdrawUpdate() {
    asked.add("withdraw");
    return !updateIsWritten;
  }

  @Override
  public void hangUp() {
    asked.add("hang up");
  }

  @Override
  public void poll() {
    asked.add("poll");
  }

  @Override
  public void survey() {
    asked.add("survey");
  }

  @Override
  public void askCause() {
    asked.add("cause");
  }

  @Override
  public void forget() {
    asked.add("forget");
  }

  @Override
  public void reset() {
    asked.add("reset");
  }

  @Override
  public void emergencyDialFailed() {
    asked.add("look for a network");
  }

  @Override
  public Msd observe(boolean crash) {
    return Msd.builder().vehicleType(VehicleType.M1).vin(Vin.of("ECALLEXAMPLE02020")).build();
  }

  @Override
  public Dates today() {
    return today;
  }

  @Override
  public boolean fleetOnline() {
    return true;
  }

  @Override
  public long newIncidentId() {
    return 2 * ++incidents + 1;
  }

  @Override
  public void happened(IncidentEvent event) {
    Step step = event.step();
    steps.add(step.name() + (step.detail().isEmpty() ? "" : ": " + step.detail()));
  }

  @Override
  public void log(Step step) {}

  @Override
  public void store(Memory memory) {
    stored = memory;
  }

  @Override
  public void workedAround(RuntimeException failure) {
    throw failure;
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

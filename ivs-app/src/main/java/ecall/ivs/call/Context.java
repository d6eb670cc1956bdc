package ecall.ivs.call;

import ecall.ivs.call.Step.Ending;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Incident;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Line;
import ecall.ivs.line.Phone;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** The controller's parts, and the time of the event in hand. */
final class Context implements Incidents.Listener {
  final CallSettings settings;
  final Destinations destinations;
  final Phone phone;
  final Environment environment;
  final Incidents incidents;
  final Line line;
  final HeldMsd heldMsd;
  final History history;
  final Receipts receipts = new Receipts();
  private final Records records;
  private Uptime now;
  private Dates today = Dates.NONE;

  Context(
      CallSettings settings,
      Destinations destinations,
      Phone phone,
      Environment environment,
      Records records,
      Uptime start) {
    this.settings = settings;
    this.destinations = destinations;
    this.phone = phone;
    this.environment = environment;
    this.records = records;
    now = start;
    incidents = new Incidents(settings, environment::newIncidentId, this, start);
    line = new Line(phone);
    heldMsd = new HeldMsd(phone);
    history = new History(records);
  }

  Uptime now() {
    return now;
  }

  Dates today() {
    return today;
  }

  void setTime(Uptime time) {
    now = time;
    try {
      today = environment.today();
    } catch (RuntimeException e) {
      today = Dates.NONE;
      records.workedAround(e);
    }
  }

  /** The one place where a call's type is chosen. */
  CallType typeOf(Incident incident, boolean automatic) {
    if (incident.isEmergency()) {
      return automatic ? CallType.AUTOMATIC : CallType.MANUAL;
    }
    return incident.trigger() == Trigger.RECONFIGURATION && settings.mode() == Mode.LIVE
        ? CallType.RECONFIGURATION
        : CallType.TEST;
  }

  /** Null if the vehicle's side has failed: a call without an MSD is better than none. */
  @Nullable Msd makeMsd(Incident incident, boolean nextId, boolean automatic) {
    try {
      return incident.makeMsd(environment.observe(automatic), nextId, automatic);
    } catch (RuntimeException e) {
      records.workedAround(e);
      return null;
    }
  }

  void msdSent(Incident incident, Msd msd) {
    incident.msdSent(msd.messageId());
    report(incident, new Step.MsdSent(msd.encode()));
  }

  void report(Incident incident, Step step) {
    Utc date = today.best();
    Destinations.Service service = destinations.service();
    var event =
        new IncidentEvent(
            incident.id(),
            date == null ? 0 : date.ms(),
            Math.max(0, incident.eraseAt().since(now).toMillis()),
            step,
            service == null ? "" : service.callerId());
    history.add(event, incident.isEmergency(), incident == incidents.current());
  }

  @Override
  public void began(Incident incident) {
    line.forgetFailedSetUp();
    report(incident, new Step.Triggered(incident.trigger(), settings.mode()));
  }

  @Override
  public void abandoned(Incident incident, Incidents.Reason reason) {
    Ending ending =
        switch (reason) {
          case CANCELLED -> Ending.CANCELLED;
          case OUTRANKED -> Ending.OUTRANKED;
          case GAVE_UP -> Ending.GAVE_UP;
        };
    report(incident, new Step.Ended(ending, -1));
    if (!incident.trigger().asksForHelp() || !incidents.helpIsOwed()) {
      receipts.refused("the call was given up");
    }
  }
}

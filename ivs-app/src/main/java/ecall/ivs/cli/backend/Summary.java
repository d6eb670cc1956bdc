package ecall.ivs.cli.backend;

import ecall.ivs.fleet.v1.Dialled;
import ecall.ivs.fleet.v1.Ended;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Mode;
import ecall.ivs.fleet.v1.MsdFields;
import ecall.ivs.fleet.v1.MsdSent;
import ecall.ivs.fleet.v1.PublicWarning;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.text.Spelling;
import ecall.vehicle.text.Names;
import java.util.Locale;
import java.util.StringJoiner;

/** A status or an event as one line for people, with nothing in it that a terminal would obey. */
public final class Summary {
  private static final double MAS_PER_DEGREE = 3_600_000;

  private Summary() {}

  /** The word for a value of fleet.proto: {@code ENDING_CLEARED_DOWN} is {@code cleared-down}. */
  public static String word(Enum<?> value) {
    String name = value.name();
    return name.equals("UNRECOGNIZED")
        ? "unknown"
        : Spelling.of(name.substring(name.indexOf('_') + 1));
  }

  /** The word for an event's step, such as {@code msd-sent}. */
  public static String step(Event event) {
    return event.getStepCase() == Event.StepCase.STEP_NOT_SET
        ? "unknown"
        : Spelling.of(event.getStepCase().name());
  }

  public static String of(Status status) {
    StringJoiner line = new StringJoiner(", ");
    line.add(
        switch (status.getPresence()) {
          case PRESENCE_STOPPED -> "offline (stopped)";
          case PRESENCE_LOST -> "offline (link lost)";
          default -> word(status.getPresence());
        });
    line.add("ivs " + status.getVersion()).add(word(status.getMode()) + " mode");
    if (status.getFaultsCount() > 0) {
      line.add("faults: " + String.join(" ", status.getFaultsList()));
    } else if (status.getPresence() != Status.Presence.PRESENCE_LOST) {
      line.add("no faults");
    }
    if (status.getEventsExpired() != 0 || status.getEventsDropped() != 0) {
      line.add(
          "events lost: "
              + status.getEventsExpired()
              + " expired and "
              + status.getEventsDropped()
              + " dropped");
    }
    return Names.printable(line.toString());
  }

  public static String of(Event event) {
    String line =
        switch (event.getStepCase()) {
          case TRIGGERED -> "triggered: " + word(event.getTriggered().getTrigger());
          case RESUMED -> "resumed after a restart";
          case DIALLED -> dial(event.getDialled()) + caller(event);
          case MSD_SENT -> msd(event.getMsdSent());
          case TRANSFERRED -> "in-band transfer: " + word(event.getTransferred().getResult());
          case CONNECTED -> "connected";
          case CALLED_BACK -> "answered a call-back";
          case ENDED -> end(event.getEnded());
          case FELL_BACK -> "fell back to the eCall: " + word(event.getFellBack().getReason());
          case WARNING -> warning(event.getWarning());
          case STEP_NOT_SET -> "a step that this release does not know";
        };
    boolean exercise = event.getMode() == Mode.MODE_TEST && !event.hasWarning();
    return Names.printable(exercise ? "[test] " + line : line);
  }

  private static String dial(Dialled dial) {
    return "dialled: "
        + word(dial.getType())
        + ", "
        + word(dial.getRoute())
        + ", attempt "
        + dial.getAttempt();
  }

  /** The number by which a private service's centre can tell which unit is ringing. */
  private static String caller(Event event) {
    boolean toService = event.getDialled().getRoute() == Dialled.Route.ROUTE_SERVICE;
    return toService && event.hasCallerId() ? ", from " + event.getCallerId() : "";
  }

  private static String end(Ended end) {
    return "ended: " + word(end.getEnding()) + (end.hasCause() ? ", cause " + end.getCause() : "");
  }

  private static String warning(PublicWarning warning) {
    return String.format(
        Locale.ROOT,
        "public warning: %s%s, id %04X, serial %04X",
        warning.getType(),
        warning.getTest() ? " (test)" : "",
        warning.getMessageId(),
        warning.getSerial());
  }

  private static String msd(MsdSent sent) {
    if (!sent.hasFields()) {
      return "MSD of " + sent.getOctets().size() + " octets, not decoded";
    }
    MsdFields msd = sent.getFields();
    StringJoiner line = new StringJoiner(", ", "MSD " + msd.getMessageId() + ": ", "");
    line.add(msd.getVin());
    if (msd.hasPosition()) {
      line.add(
          String.format(
              Locale.ROOT,
              "at %.5f %.5f%s",
              msd.getPosition().getLatitudeMas() / MAS_PER_DEGREE,
              msd.getPosition().getLongitudeMas() / MAS_PER_DEGREE,
              msd.getPositionTrusted() ? "" : " (not trusted)"));
    } else {
      line.add("position unknown");
    }
    if (msd.hasDirectionDegrees()) {
      line.add("heading " + msd.getDirectionDegrees());
    }
    if (msd.hasOccupants()) {
      line.add(msd.getOccupants() + " on board");
    }
    return line.toString();
  }
}

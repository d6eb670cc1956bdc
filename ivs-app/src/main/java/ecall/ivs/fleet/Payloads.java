package ecall.ivs.fleet;

import com.google.protobuf.ByteString;
import ecall.ivs.call.IncidentEvent;
import ecall.ivs.call.Step;
import ecall.ivs.fleet.v1.CalledBack;
import ecall.ivs.fleet.v1.Connected;
import ecall.ivs.fleet.v1.Dialled;
import ecall.ivs.fleet.v1.Ended;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.FellBack;
import ecall.ivs.fleet.v1.MsdFields;
import ecall.ivs.fleet.v1.MsdSent;
import ecall.ivs.fleet.v1.PublicWarning;
import ecall.ivs.fleet.v1.Resumed;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.fleet.v1.Transferred;
import ecall.ivs.fleet.v1.Triggered;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Transfer;
import ecall.ivs.warnings.Warning;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import ecall.msd.Position;
import ecall.msd.Propulsion;

/** Turns the unit's values into the messages of fleet.proto. */
final class Payloads {
  private Payloads() {}

  /** What every status has, the last will included. */
  static Status status(String version, Mode mode, Share share) {
    return Status.newBuilder()
        .setVersion(version)
        .setMode(mode(mode))
        .setSharesIncidents(share == Share.INCIDENTS)
        .build();
  }

  static Event event(Warning warning, long utcMs, Mode mode) {
    return Event.newBuilder()
        .setUtcMs(utcMs)
        .setMode(mode(mode))
        .setWarning(
            PublicWarning.newBuilder()
                .setMessageId(warning.messageId())
                .setSerial(warning.serial())
                .setType(warning.type().label())
                .setUserAlert(warning.userAlert())
                .setPopup(warning.popup())
                .setTest(warning.test()))
        .build();
  }

  static Event event(IncidentEvent source, Mode mode) {
    Event.Builder event =
        Event.newBuilder()
            .setIncidentId(source.incidentId())
            .setUtcMs(source.utcMs())
            .setMode(mode(mode));
    if (!source.callerId().isEmpty()) {
      event.setCallerId(source.callerId());
    }
    Step step = source.step();
    if (step instanceof Step.Triggered triggered) {
      event.setMode(mode(triggered.mode()));
      event.setTriggered(Triggered.newBuilder().setTrigger(trigger(triggered.trigger())));
    } else if (step instanceof Step.Resumed) {
      event.setResumed(Resumed.getDefaultInstance());
    } else if (step instanceof Step.Dialled dial) {
      event.setDialled(
          Dialled.newBuilder()
              .setAttempt(dial.attempt())
              .setRoute(route(dial.route()))
              .setType(type(dial.type())));
    } else if (step instanceof Step.MsdSent msd) {
      event.setMsdSent(msdSent(msd.octets()));
    } else if (step instanceof Step.Transferred transfer) {
      event.setTransferred(Transferred.newBuilder().setResult(result(transfer.result())));
    } else if (step instanceof Step.Connected) {
      event.setConnected(Connected.getDefaultInstance());
    } else if (step instanceof Step.CalledBack) {
      event.setCalledBack(CalledBack.getDefaultInstance());
    } else if (step instanceof Step.FellBack fallback) {
      event.setFellBack(FellBack.newBuilder().setReason(reason(fallback.reason())));
    } else if (step instanceof Step.Ended end) {
      Ended.Builder ended = Ended.newBuilder().setEnding(ending(end.ending()));
      event.setEnded(end.cause() < 0 ? ended : ended.setCause(end.cause()));
    }
    return event.build();
  }

  private static MsdSent.Builder msdSent(byte[] octets) {
    MsdSent.Builder sent = MsdSent.newBuilder().setOctets(ByteString.copyFrom(octets));
    try {
      return sent.setFields(fields(Msd.decode(octets)));
    } catch (MsdFormatException e) {
      return sent; // The octets are what the PSAP got, so the fleet gets them too.
    }
  }

  private static MsdFields.Builder fields(Msd msd) {
    MsdFields.Builder fields =
        MsdFields.newBuilder()
            .setVersion(msd.version())
            .setMessageId(msd.messageId())
            .setAutomatic(msd.automatic())
            .setTestCall(msd.testCall())
            .setPositionTrusted(msd.positionTrusted())
            .setVehicleType(msd.vehicleType().label())
            .setVin(msd.vin().toString());
    for (Propulsion kind : msd.propulsion()) {
      fields.addPropulsion(kind.label());
    }
    if (msd.timestamp() != 0) {
      fields.setTimestamp((int) msd.timestamp());
    }
    msd.position().ifPresent(position -> fields.setPosition(position(position)));
    msd.direction().ifPresent(direction -> fields.setDirectionDegrees(direction.degrees()));
    for (Position recent : msd.recentPositions()) {
      fields.addRecentPositions(position(recent));
    }
    msd.occupants().ifPresent(fields::setOccupants);
    msd.additionalData()
        .ifPresent(
            data ->
                fields
                    .setAdditionalOid(data.oid())
                    .setAdditionalData(ByteString.copyFrom(data.data())));
    return fields;
  }

  private static MsdFields.Position.Builder position(Position position) {
    return MsdFields.Position.newBuilder()
        .setLatitudeMas(position.latitudeMas())
        .setLongitudeMas(position.longitudeMas());
  }

  private static ecall.ivs.fleet.v1.Mode mode(Mode mode) {
    return switch (mode) {
      case TEST -> ecall.ivs.fleet.v1.Mode.MODE_TEST;
      case LIVE -> ecall.ivs.fleet.v1.Mode.MODE_LIVE;
    };
  }

  private static Triggered.Trigger trigger(Trigger trigger) {
    return switch (trigger) {
      case CRASH -> Triggered.Trigger.TRIGGER_CRASH;
      case SOS -> Triggered.Trigger.TRIGGER_SOS;
      case TEST -> Triggered.Trigger.TRIGGER_TEST;
      case RECONFIGURATION -> Triggered.Trigger.TRIGGER_RECONFIGURATION;
    };
  }

  private static Dialled.Route route(Step.Route route) {
    return switch (route) {
      case ECALL_WITH_MSD -> Dialled.Route.ROUTE_ECALL_WITH_MSD;
      case ECALL -> Dialled.Route.ROUTE_ECALL;
      case SERVICE -> Dialled.Route.ROUTE_SERVICE;
      case VOICE -> Dialled.Route.ROUTE_VOICE;
    };
  }

  private static Dialled.Type type(CallType type) {
    return switch (type) {
      case TEST -> Dialled.Type.TYPE_TEST;
      case RECONFIGURATION -> Dialled.Type.TYPE_RECONFIGURATION;
      case MANUAL -> Dialled.Type.TYPE_MANUAL;
      case AUTOMATIC -> Dialled.Type.TYPE_AUTOMATIC;
    };
  }

  private static Transferred.Result result(Transfer result) {
    return switch (result) {
      case RECEIVED -> Transferred.Result.RESULT_RECEIVED;
      case ACCEPTED -> Transferred.Result.RESULT_ACCEPTED;
      case TIMED_OUT -> Transferred.Result.RESULT_TIMED_OUT;
      case SYNC_LOST -> Transferred.Result.RESULT_SYNC_LOST;
    };
  }

  private static FellBack.Reason reason(Step.Fallback reason) {
    return switch (reason) {
      case LINK_DOWN -> FellBack.Reason.REASON_LINK_DOWN;
      case NO_SIM -> FellBack.Reason.REASON_NO_SIM;
      case DIAL_FAILED -> FellBack.Reason.REASON_DIAL_FAILED;
      case NOT_ANSWERED -> FellBack.Reason.REASON_NOT_ANSWERED;
      case DROPPED -> FellBack.Reason.REASON_DROPPED;
      case CLEARED_EARLY -> FellBack.Reason.REASON_CLEARED_EARLY;
      case RESTARTED -> FellBack.Reason.REASON_RESTARTED;
      case SOS_HELD -> FellBack.Reason.REASON_SOS_HELD;
      case T2_EXPIRED -> FellBack.Reason.REASON_T2_EXPIRED;
    };
  }

  private static Ended.Ending ending(Step.Ending ending) {
    return switch (ending) {
      case CLEARED_DOWN -> Ended.Ending.ENDING_CLEARED_DOWN;
      case DROPPED -> Ended.Ending.ENDING_DROPPED;
      case NOT_CONNECTED -> Ended.Ending.ENDING_NOT_CONNECTED;
      case T2_EXPIRED -> Ended.Ending.ENDING_T2_EXPIRED;
      case CANCELLED -> Ended.Ending.ENDING_CANCELLED;
      case OUTRANKED -> Ended.Ending.ENDING_OUTRANKED;
      case GAVE_UP -> Ended.Ending.ENDING_GAVE_UP;
    };
  }
}

package ecall.ivs.cli.backend;

import com.google.protobuf.InvalidProtocolBufferException;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;

/** Decodes messages for a listener, drops duplicates and finds gaps. It does no I/O. */
final class Reader {
  private final BackendListener listener;
  private final boolean seesEverything;
  private final Sequences sequences = new Sequences();

  /** A member of a group sees only its share, so a gap means nothing to it. */
  Reader(BackendListener listener, boolean seesEverything) {
    this.listener = listener;
    this.seesEverything = seesEverything;
  }

  void read(String topic, byte[] payload) {
    int slash = topic.indexOf('/', Topics.PREFIX.length());
    String leaf = topic.startsWith(Topics.PREFIX) && slash >= 0 ? topic.substring(slash) : "";
    if (!leaf.equals(Topics.STATUS) && !leaf.equals(Topics.EVENTS)) {
      listener.unreadable(topic, "not a unit's topic");
      return;
    }
    if (payload.length > Connection.MAX_PAYLOAD_OCTETS) {
      listener.unreadable(topic, "longer than " + Connection.MAX_PAYLOAD_OCTETS + " octets");
      return;
    }
    String unit = topic.substring(Topics.PREFIX.length(), slash);
    try {
      if (leaf.equals(Topics.EVENTS)) {
        event(topic, unit, Event.parseFrom(payload));
      } else if (payload.length > 0) { // An empty one only removes a retained status.
        status(topic, unit, Status.parseFrom(payload));
      }
    } catch (InvalidProtocolBufferException e) {
      listener.unreadable(topic, "not a message of fleet.proto");
    }
  }

  private void status(String topic, String unit, Status status) {
    if (status.getPresenceValue() == 0) {
      listener.unreadable(topic, "a status without a presence");
    } else {
      listener.status(unit, status);
    }
  }

  private void event(String topic, String unit, Event event) {
    long sequence = event.getSequence();
    if (sequence <= 0) {
      listener.unreadable(topic, "an event without a sequence number");
      return;
    }
    long skipped = sequences.see(unit, event.getStream(), sequence);
    if (skipped == Sequences.DUPLICATE) {
      return;
    }
    if (skipped > 0 && seesEverything) {
      listener.gap(unit, event.getStream(), sequence - skipped, sequence - 1);
    }
    listener.event(unit, event);
  }
}

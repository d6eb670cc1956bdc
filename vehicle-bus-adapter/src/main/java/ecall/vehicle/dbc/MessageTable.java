package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a frame's message. Of several messages with one id, the file's first is taken. */
public final class MessageTable {
  private final Map<Integer, Message> exact = new HashMap<>();
  private final Map<Integer, Message> masked = new HashMap<>();
  private final int idMask;

  MessageTable(List<Message> messages, int idMask) {
    this.idMask = idMask;
    for (Message message : messages) {
      exact.putIfAbsent(Outline.key(message.id(), message.extended()), message);
      if (message.extended()) {
        masked.putIfAbsent(message.id() & idMask, message);
      }
    }
  }

  /** The message with the frame's id, or else with that id under the mask. */
  public Optional<Message> of(Frame frame) {
    Message message = exact.get(Outline.key(frame.id(), frame.extended()));
    return Optional.ofNullable(
        message == null && frame.extended() ? masked.get(frame.id() & idMask) : message);
  }
}

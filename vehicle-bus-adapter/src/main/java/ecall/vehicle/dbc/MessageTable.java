package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a frame's message. */
public final class MessageTable {
  private final Map<Integer, List<Message>> exact = new HashMap<>();

  /** For each 29-bit id under the mask, the first key of {@link #exact} that has it. */
  private final Map<Integer, Integer> masked = new HashMap<>();

  private final int idMask;

  MessageTable(List<Message> messages, int idMask) {
    this.idMask = idMask;
    for (Message message : messages) {
      int key = Outline.key(message.id(), message.extended());
      List<Message> sameId = new ArrayList<>(exact.getOrDefault(key, List.of()));
      sameId.add(message);
      exact.put(key, List.copyOf(sameId));
      if (message.extended()) {
        masked.putIfAbsent(message.id() & idMask, key);
      }
    }
  }

  /** The first of {@link #allOf}. */
  public Optional<Message> of(Frame frame) {
    List<Message> messages = allOf(frame);
    return messages.isEmpty() ? Optional.empty() : Optional.of(messages.get(0));
  }

  /**
   * The messages with the frame's id, in the file's order; mostly one. If there is none, those with
   * the file's first id that agrees under the mask.
   */
  public List<Message> allOf(Frame frame) {
    List<Message> messages = exact.get(Outline.key(frame.id(), frame.extended()));
    if (messages != null) {
      return messages;
    }
    Integer key = frame.extended() ? masked.get(frame.id() & idMask) : null;
    return key == null ? List.of() : exact.getOrDefault(key, List.of());
  }
}

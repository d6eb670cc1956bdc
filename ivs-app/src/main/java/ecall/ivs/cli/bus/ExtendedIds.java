package ecall.ivs.cli.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Message;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * The 29-bit ids that were seen on a bus. Such an id often holds a priority and a sender that the
 * DBC file does not know, and this class finds the mask that leaves them out.
 */
final class ExtendedIds {
  private static final int MAX_IDS = 4096;
  private static final int J1939_MASK = 0x03FFFF00;
  private static final int GM_MASK = 0x03FFE000;
  private static final int GM_SENDER_BITS = 0x1FFF;

  /** A mask, and an example of an id that matches a message under it. */
  record Match(int mask, int id, Message message) {
    String hexMask() {
      return "0x" + hex(mask);
    }

    String example() {
      return "id " + hex(id) + " would be " + message.name();
    }

    private static String hex(int value) {
      return HexFormat.of().withUpperCase().toHexDigits(value);
    }
  }

  private final int[] sorted = new int[MAX_IDS];
  private int count;

  /** Notes the frame's id. It allocates nothing, and ignores ids beyond the first 4,096. */
  void add(Frame frame) {
    if (!frame.extended() || count == MAX_IDS) {
      return;
    }
    int place = -Arrays.binarySearch(sorted, 0, count, frame.id()) - 1;
    if (place >= 0) {
      System.arraycopy(sorted, place, sorted, place + 1, count++ - place);
      sorted[place] = frame.id();
    }
  }

  /** The mask under which the most ids match one of the messages; the narrower one in a tie. */
  Optional<Match> bestMask(List<Message> messages) {
    List<Message> extended = messages.stream().filter(Message::extended).toList();
    // GM's mask would mix up J1939's groups. GM's files have zeros in place of the sender.
    List<Message> gm = extended.stream().filter(m -> (m.id() & GM_SENDER_BITS) == 0).toList();
    List<Match> narrow = matches(extended, J1939_MASK);
    List<Match> wide = matches(gm, GM_MASK);
    return (wide.size() > narrow.size() ? wide : narrow).stream().findFirst();
  }

  private List<Match> matches(List<Message> messages, int mask) {
    return Arrays.stream(sorted, 0, count)
        .boxed()
        .flatMap(
            id ->
                messages.stream()
                    .filter(message -> ((message.id() ^ id) & mask) == 0)
                    .limit(1)
                    .map(message -> new Match(mask, id, message)))
        .toList();
  }
}

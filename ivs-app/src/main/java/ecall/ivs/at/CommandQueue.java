package ecall.ivs.at;

import ecall.ivs.at.Command.Rank;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Commands by rank, and then by age. Each rank has its own limit, so none crowds out a dial. */
final class CommandQueue {
  static final int MAX_OF_A_RANK = 128;

  private final List<Command> commands = new ArrayList<>();

  boolean add(Command command) {
    int place = 0;
    int peers = 0;
    while (place < commands.size() && commands.get(place).rank.compareTo(command.rank) <= 0) {
      peers += commands.get(place++).rank == command.rank ? 1 : 0;
    }
    if (peers == MAX_OF_A_RANK) {
      return false;
    }
    commands.add(place, command);
    return true;
  }

  boolean hasUrgent() {
    return !commands.isEmpty() && commands.get(0).rank == Rank.URGENT;
  }

  @Nullable Command peek() {
    return commands.isEmpty() ? null : commands.get(0);
  }

  @Nullable Command poll() {
    return commands.isEmpty() ? null : commands.remove(0);
  }

  boolean remove(Command command) {
    return commands.remove(command);
  }

  List<Command> drain() {
    List<Command> all = new ArrayList<>(commands);
    commands.clear();
    return all;
  }
}

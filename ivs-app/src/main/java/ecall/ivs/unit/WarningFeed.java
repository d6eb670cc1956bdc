package ecall.ivs.unit;

import ecall.ivs.warnings.Warning;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Copies each new warning to those who follow them. One who does not read misses some. */
final class WarningFeed {
  static final int MAX_UNREAD = 256;

  private final List<BlockingQueue<Warning>> followers = new CopyOnWriteArrayList<>();

  BlockingQueue<Warning> follow() {
    BlockingQueue<Warning> queue = new ArrayBlockingQueue<>(MAX_UNREAD);
    followers.add(queue);
    return queue;
  }

  void leave(BlockingQueue<Warning> queue) {
    followers.remove(queue);
  }

  void publish(Warning warning) {
    for (BlockingQueue<Warning> queue : followers) {
      while (!queue.offer(warning)) {
        queue.poll();
      }
    }
  }
}

package ecall.ivs.unit;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Copies each item to those who follow. It never waits, so one who does not read misses some. */
final class Feed<T> {
  static final int MAX_UNREAD = 256;

  private final List<BlockingQueue<T>> followers = new CopyOnWriteArrayList<>();

  BlockingQueue<T> follow() {
    BlockingQueue<T> queue = new ArrayBlockingQueue<>(MAX_UNREAD);
    followers.add(queue);
    return queue;
  }

  void leave(BlockingQueue<T> queue) {
    followers.remove(queue);
  }

  boolean isFollowed() {
    return !followers.isEmpty();
  }

  void publish(T item) {
    for (BlockingQueue<T> queue : followers) {
      while (!queue.offer(item)) {
        queue.poll();
      }
    }
  }
}

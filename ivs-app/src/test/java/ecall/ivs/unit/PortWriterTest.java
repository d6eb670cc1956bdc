package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.vehicle.device.Link;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class PortWriterTest implements Link {
  private static final byte FAILS = -1;

  private final Semaphore room = new Semaphore(0);
  private final List<Integer> written = new CopyOnWriteArrayList<>();

  @Test
  void commandsLeaveInTheirOrder() {
    try (PortWriter writer = PortWriter.start(this)) {
      List.of(1, 2, 3).forEach(command -> writer.offer(new byte[] {command.byteValue()}));
      room.release(3);
      await().untilAsserted(() -> assertThat(written).containsExactly(1, 2, 3));
      assertThat(writer.working()).isTrue();
    }
  }

  @Test
  void aStuckPortHoldsNoCallerAndIsGivenUp() {
    try (PortWriter writer = PortWriter.start(this)) {
      for (int i = 0; i < PortWriter.MAX_QUEUED + 2; i++) {
        writer.offer(new byte[1]);
      }
      assertThat(writer.working()).isFalse();
      room.release();
    }
  }

  @Test
  void soIsOneThatFails() {
    try (PortWriter writer = PortWriter.start(this)) {
      writer.offer(new byte[] {FAILS});
      await().untilAsserted(() -> assertThat(writer.working()).isFalse());
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (bytes[0] == FAILS) {
      throw new IOException("lost");
    }
    room.acquireUninterruptibly();
    written.add((int) bytes[0]);
  }

  @Override
  public int read(byte[] buffer) {
    return 0;
  }

  @Override
  public void close() {}
}

package ecall.ivs.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class LogTest {
  private static Entry entry(String text, Throwable error) {
    return new Entry(
        1_797_811_205_007L, Level.WARN, "modem", "said {}", new Object[] {text}, error);
  }

  @Test
  void outsideTextStaysOnItsLine() {
    assertThat(entry("a\r\narmed\u001B[2J", null).text())
        .isEqualTo("2026-12-21T00:00:05.007Z WARN modem: said a\\u000d\\u000aarmed\\u001b[2J\n");
  }

  @Test
  void anExceptionsMessageIsLeftOutSinceItCouldBePersonal() {
    assertThat(entry("", new IllegalStateException("VIN", new IOException("VIN"))).text())
        .contains("IllegalStateException", "IOException", "at ecall.ivs.log.LogTest")
        .doesNotContain("VIN");
  }

  @Test
  void aLogThatNobodyReadsHoldsNobodyUpAndCountsWhatItDrops() {
    Semaphore reading = new Semaphore(0);
    ByteArrayOutputStream read =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] bytes) {
            reading.acquireUninterruptibly();
            writeBytes(bytes);
          }
        };
    LogWriter writer = new LogWriter(read);
    for (int i = 0; i < LogWriter.MAX_QUEUED + 7; i++) {
      writer.offer(entry("", null));
    }
    reading.release(LogWriter.MAX_QUEUED + 1);
    await().until(() -> read.toString(StandardCharsets.UTF_8).contains("7 lines were dropped"));
  }
}

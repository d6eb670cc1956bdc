package ecall.ivs.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a stand-in for systemd-notify. The check {@code .ci/checks/packages} uses the real one. */
class SystemdTest {
  @TempDir Path folder;
  private Path program;
  private Path heard;

  @BeforeEach
  void writeStandIn() throws IOException {
    heard = folder.resolve("heard");
    program =
        Files.writeString(folder.resolve("notify"), "#!/bin/sh\necho $1 >>\"$NOTIFY_SOCKET\"");
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void aServiceReportsEachStateInOrder() {
    live(Map.of("NOTIFY_SOCKET", heard.toString(), "WATCHDOG_USEC", "15000000"));
    assertThat(heard).hasContent("READY=1\nWATCHDOG=1\nSTOPPING=1");
  }

  @Test
  void aServiceWithoutAWatchdogFeedsNone() {
    live(Map.of("NOTIFY_SOCKET", heard.toString()));
    assertThat(heard).hasContent("READY=1\nSTOPPING=1");
  }

  @Test
  void outsideAServiceNothingIsRun() throws IOException {
    Files.writeString(program, "#!/bin/sh\ntouch '" + heard + "'");
    assertThat(live(Map.of("WATCHDOG_USEC", "15000000")).watchdogIntervalMs()).isZero();
    assertThat(heard).doesNotExist();
  }

  @Test
  void readinessThatCouldNotBeSentIsSentAgain() throws IOException {
    var environment = Map.of("NOTIFY_SOCKET", heard.toString(), "WATCHDOG_USEC", "15000000");
    var systemd = new Systemd(program.toString(), environment);
    Files.delete(program);
    systemd.ready();
    writeStandIn();
    systemd.watchdog();
    systemd.watchdog();
    assertThat(heard).hasContent("READY=1\nWATCHDOG=1\nWATCHDOG=1");
  }

  @ParameterizedTest
  @CsvSource({"15000000, 5000", "1, 1", "0, 0", "-5, 0", "soon, 0"})
  void theWatchdogIsFedThreeTimesInItsTimeout(String timeoutUs, long intervalMs) {
    var systemd = new Systemd("", Map.of("NOTIFY_SOCKET", "x", "WATCHDOG_USEC", timeoutUs));
    assertThat(systemd.watchdogIntervalMs()).isEqualTo(intervalMs);
  }

  private Systemd live(Map<String, String> environment) {
    var systemd = new Systemd(program.toString(), environment);
    systemd.ready();
    systemd.watchdog();
    systemd.stopping();
    return systemd;
  }
}

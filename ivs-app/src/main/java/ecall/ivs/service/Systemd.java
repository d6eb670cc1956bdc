package ecall.ivs.service;

import ecall.ivs.log.LogProvider;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells systemd that the unit is ready, alive or stopping. Outside a service it does nothing.
 *
 * <p>Java 17 has no Unix datagram sockets, so each message is a short run of {@code
 * systemd-notify}, and the service needs {@code NotifyAccess=all}. A call waits for that run, so
 * make it on a side thread. None throws. The launcher's {@code run.options} has Java fork that
 * program directly, so that it still starts after a Java update.
 */
public final class Systemd {
  // Just over the five seconds for which systemd-notify itself waits to be heard.
  private static final long SEND_LIMIT_MS = 6_000;
  // So that one lost message does not end the unit.
  private static final int MESSAGES_PER_TIMEOUT = 3;

  private final String program;
  private final @Nullable String socket;
  private final long watchdogIntervalMs;
  private volatile boolean failing;
  private volatile boolean readinessLost;

  Systemd(String program, Map<String, String> environment) {
    String named = environment.get("NOTIFY_SOCKET");
    this.program = program;
    this.socket = named == null || named.isEmpty() ? null : named;
    this.watchdogIntervalMs = socket == null ? 0 : intervalMs(environment.get("WATCHDOG_USEC"));
  }

  /** Reads {@code NOTIFY_SOCKET} and {@code WATCHDOG_USEC}. */
  public static Systemd fromEnvironment() {
    return new Systemd("systemd-notify", System.getenv());
  }

  /** How often to call {@link #watchdog}, or 0 if no watchdog is set. */
  public long watchdogIntervalMs() {
    return watchdogIntervalMs;
  }

  /** The unit is armed. */
  public void ready() {
    readinessLost = !send("READY=1");
  }

  /** Feeds the watchdog. Call it only when the controller has just been seen to run. */
  public void watchdog() {
    // If READY was lost, send it again, or systemd ends the unit at its start time-out.
    if (readinessLost) {
      ready();
    }
    if (watchdogIntervalMs > 0) {
      send("WATCHDOG=1");
    }
  }

  /** The unit is ending on request. */
  public void stopping() {
    send("STOPPING=1");
  }

  private static long intervalMs(@Nullable String timeoutUs) {
    if (timeoutUs == null) {
      return 0;
    }
    try {
      long us = Long.parseLong(timeoutUs);
      return us <= 0 ? 0 : Math.max(1, us / 1000 / MESSAGES_PER_TIMEOUT);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private boolean send(String message) {
    if (socket == null) {
      return true;
    }
    ProcessBuilder notify = new ProcessBuilder(program, message);
    notify.environment().put("NOTIFY_SOCKET", socket);
    notify.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    try {
      run(notify);
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        LogProvider.logger("systemd")
            .warn("could not tell systemd {}: {}", message, e.getMessage());
      }
      failing = true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !failing;
  }

  private void run(ProcessBuilder notify) throws IOException, InterruptedException {
    Process process = notify.start();
    try {
      if (!process.waitFor(SEND_LIMIT_MS, TimeUnit.MILLISECONDS)) {
        throw new IOException(program + " did not end");
      }
      if (process.exitValue() != 0) {
        throw new IOException(program + " exited with " + process.exitValue());
      }
    } finally {
      process.destroyForcibly();
    }
  }
}

package ecall.simulator.bench;

import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Impossible;
import ecall.simulator.timeline.Timeline;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The unit, or any program in its place, as a child process that cannot outlive this one. */
public final class UnitProcess implements AutoCloseable {
  private static final int MAX_LOG_LINES = 1000;
  private static final Pattern ARMED = Pattern.compile("\\barmed\\b");
  // Its input ends when this process does, however that happens. No shutdown hook sees a kill -9.
  private static final String GUARD =
      "trap '' HUP INT QUIT TERM; read -r unit || exit; read -r rest; kill -9 \"$unit\"";

  private final ProcessBuilder command;
  private final Devices devices;
  private final Timeline timeline;
  private final Deque<String> log = new ArrayDeque<>();
  private @Nullable Process process;
  private boolean armed;
  private boolean closed;

  /** A program that is not yet started. Its output goes to the devices' timeline. */
  public UnitProcess(ProcessBuilder command, Devices devices) {
    this.command = command.redirectErrorStream(true).redirectInput(new File("/dev/null"));
    this.devices = devices;
    this.timeline = devices.timeline();
  }

  /**
   * The command line for {@code ivs} with these arguments: the launcher that the system property
   * {@code ivs.launcher} names, or else this JVM's own Java and class path.
   */
  public static ProcessBuilder ivs(String... arguments) {
    List<String> line = new ArrayList<>();
    String launcher = System.getProperty("ivs.launcher", "");
    if (launcher.isEmpty()) {
      line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      line.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
      line.addAll(List.of("-cp", System.getProperty("java.class.path"), "ecall.ivs.cli.Main"));
    } else {
      line.add(launcher);
    }
    line.addAll(List.of(arguments));
    return new ProcessBuilder(line);
  }

  /** Starts it, and returns the {@link System#nanoTime} of just before its exec. */
  public synchronized long start() throws IOException {
    if (isRunning() || closed) {
      throw new Impossible("The unit is already running.");
    }
    devices.release();
    armed = false;
    Process guard =
        new ProcessBuilder("/bin/sh", "-c", GUARD)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    long atNanos = System.nanoTime();
    Process started;
    try {
      started = command.start();
    } catch (IOException e) {
      guard.destroyForcibly();
      throw e;
    }
    process = started;
    guard.getOutputStream().write((started.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
    guard.getOutputStream().flush();
    Thread reader = new Thread(() -> follow(started, guard), "unit-log");
    reader.setDaemon(true);
    reader.start();
    return atNanos;
  }

  private void follow(Process unit, Process guard) {
    try (BufferedReader lines = unit.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        logged(unit, line);
      }
    } catch (IOException e) {
      // A kill closes the stream.
    }
    int status = unit.onExit().join().exitValue();
    guard.destroyForcibly();
    exited(unit, status);
  }

  private synchronized void logged(Process unit, String line) {
    if (log.size() == MAX_LOG_LINES) {
      log.removeFirst();
    }
    log.add(line);
    timeline.add(Source.UNIT, Level.DETAIL, line, "");
    if (unit.equals(process) && !armed && ARMED.matcher(line).find()) {
      timeline.step(Source.UNIT, "Is armed");
      armed = true;
    }
  }

  private synchronized void exited(Process unit, int status) {
    if (unit.equals(process)) {
      String lastWords = log.isEmpty() ? "" : log.getLast();
      timeline.add(Source.UNIT, Level.STEP, "Exits with status " + status, lastWords);
    }
  }

  public synchronized boolean isRunning() {
    return process != null && process.isAlive();
  }

  /** Whether it runs, and has logged the word {@code armed}. */
  public synchronized boolean isArmed() {
    return armed && isRunning();
  }

  /** The process that was last started, for its id, a signal or its exit status. */
  public synchronized Process process() {
    if (process == null) {
      throw new Impossible("The unit is not running.");
    }
    return process;
  }

  /** The latest lines of its output, over all starts. */
  public synchronized List<String> log() {
    return List.copyOf(log);
  }

  /** Ends it with SIGKILL, and waits until it is gone. */
  public synchronized void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
      process = null;
      devices.release();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    kill();
  }
}

package ecall.ivs.cli.fleet;

import ecall.ivs.cli.backend.BackendListener;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.time.Clocks;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.time.Instant;

/** Prints what a backend hears: results to standard output, and the rest to standard error. */
final class Printer implements BackendListener {
  private final Lines lines;
  private final PrintWriter out;
  private final PrintWriter err;
  private final BackendSettings settings;
  private boolean headed;
  private boolean everConnected;
  private String lastProblem = "";

  Printer(Lines lines, PrintWriter out, PrintWriter err, BackendSettings settings) {
    this.lines = lines;
    this.out = out;
    this.err = err;
    this.settings = settings;
  }

  @Override
  public void event(String unit, Event event) {
    print(lines.event(now(), unit, event));
  }

  @Override
  public void status(String unit, Status status) {
    print(lines.status(now(), unit, status));
  }

  @Override
  public void gap(String unit, long stream, long first, long last) {
    print(lines.gap(now(), unit, stream, first, last));
  }

  @Override
  public void unreadable(String topic, String reason) {
    tell("skipped a message on " + Names.quote(topic) + ": " + reason);
  }

  @Override
  public void connected() {
    everConnected = true;
    lastProblem = "";
    tell("watching " + settings.broker().address());
  }

  /** A refusal at the start is a mistake in the options. A later one may pass. */
  @Override
  public void disconnected(LinkException cause) {
    if (!everConnected && cause.kind() == LinkException.Kind.REFUSED) {
      throw Failure.refused(cause.reason());
    }
    if (!cause.reason().equals(lastProblem)) {
      lastProblem = cause.reason();
      tell(lastProblem + "; trying again");
    }
  }

  private void print(String line) {
    if (!headed && lines.heading() != null) {
      out.println(lines.heading());
    }
    headed = true;
    out.println(line);
    // This flushes. A message that could not be written is not acknowledged, so it is not lost.
    if (out.checkError()) {
      throw Failure.refused("cannot write to standard output");
    }
  }

  private void tell(String message) {
    err.println("ivs: " + message);
    err.flush();
  }

  private static Instant now() {
    return Instant.ofEpochMilli(Clocks.systemUtcMs());
  }
}

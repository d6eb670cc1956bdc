package ecall.ivs.cli.fleet;

import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One form of output: a line for each thing that a backend hears. */
interface Lines {
  @Nullable String heading();

  String status(Instant received, String unit, Status status);

  String event(Instant received, String unit, Event event);

  String gap(Instant received, String unit, long stream, long first, long last);
}

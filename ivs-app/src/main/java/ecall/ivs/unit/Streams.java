package ecall.ivs.unit;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ecall.ivs.control.Reply;
import ecall.ivs.time.Clocks;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.Warning;
import ecall.ivs.warnings.WarningsJson;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves those who follow the status, the warnings or the AT traffic. Each has its own thread. */
final class Streams {
  private static final long CHECK_CLIENT_SECONDS = 2;

  private final Core core;
  private final ModemPort port;
  private final PublicWarnings warnings;
  private final Feed<Warning> newWarnings;
  private final Feed<Boolean> statusChanges;
  private final Feed<String> trace = new Feed<>();

  Streams(
      Core core,
      ModemPort port,
      PublicWarnings warnings,
      Feed<Warning> newWarnings,
      Feed<Boolean> statusChanges) {
    this.core = core;
    this.port = port;
    this.warnings = warnings;
    this.newWarnings = newWarnings;
    this.statusChanges = statusChanges;
  }

  void status(Reply reply, StatusJson status) throws IOException, InterruptedException {
    reply.beginStream();
    BlockingQueue<Boolean> changes = statusChanges.follow();
    try {
      String sent = "";
      while (true) {
        JsonObject now = status.read();
        String followed = StatusJson.followedPart(now);
        if (!followed.equals(sent)) {
          sent = followed;
          reply.send(now);
        }
        next(changes, reply);
      }
    } finally {
      statusChanges.leave(changes);
    }
  }

  private record Start(List<Warning> current, BlockingQueue<Warning> later) {}

  void warnings(Reply reply) throws IOException, InterruptedException {
    reply.beginStream();
    Start start = core.read(nowMs -> new Start(warnings.current(), newWarnings.follow()));
    try {
      for (Warning warning : start.current) {
        reply.send(WarningsJson.of(warning, Clocks.uptime().ms()));
      }
      while (true) {
        Warning warning = next(start.later, reply);
        if (warning != null) {
          reply.send(WarningsJson.of(warning, Clocks.uptime().ms()));
        }
      }
    } finally {
      newWarnings.leave(start.later);
    }
  }

  void trace(Reply reply) throws IOException, InterruptedException {
    reply.beginStream();
    BlockingQueue<String> lines = followTrace();
    try {
      while (true) {
        String line = next(lines, reply);
        if (line != null) {
          reply.send(new JsonPrimitive(line));
        }
      }
    } finally {
      leaveTrace(lines);
    }
  }

  private synchronized BlockingQueue<String> followTrace() {
    if (!trace.isFollowed()) {
      port.traceTo(trace::publish);
    }
    return trace.follow();
  }

  private synchronized void leaveTrace(BlockingQueue<String> lines) {
    trace.leave(lines);
    if (!trace.isFollowed()) {
      port.traceTo(null);
    }
  }

  /** Null after a quiet while. It throws if the client has gone meanwhile. */
  private static <T> @Nullable T next(BlockingQueue<T> queue, Reply reply)
      throws IOException, InterruptedException {
    T item = queue.poll(CHECK_CLIENT_SECONDS, TimeUnit.SECONDS);
    if (item == null) {
      reply.checkClient();
    }
    return item;
  }
}

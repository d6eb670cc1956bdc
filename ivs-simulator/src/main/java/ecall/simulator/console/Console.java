package ecall.simulator.console;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.Devices;
import ecall.simulator.timeline.Entry;
import ecall.simulator.timeline.Impossible;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves the page on loopback. The page polls {@code /state}, and posts to {@code /actions/}. */
public final class Console implements AutoCloseable {
  private static final int THREADS = 8;
  private static final int MAX_VALUE_BYTES = 100;
  private static final int MAX_ENTRIES_PER_ANSWER = 5000;
  private static final String ACTIONS = "/actions/";

  private final Devices devices;
  private final @Nullable Bench bench;
  private final @Nullable UnitWatch unit;
  private final Actions actions;
  private final HttpServer server;
  private final ExecutorService threads;

  /** Starts to listen; port 0 takes a free one. The bench is null where there is no unit. */
  public Console(int port, Devices devices, @Nullable Bench bench) throws IOException {
    this.devices = devices;
    this.bench = bench;
    this.actions = new Actions(devices, bench);
    // The JDK's server has no other way to bound how long a request may take to arrive.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      throw new IOException("port " + port + ": " + e.getMessage() + "; choose one with --port", e);
    }
    unit = bench == null ? null : UnitWatch.start(bench);
    threads = Executors.newFixedThreadPool(THREADS);
    server.setExecutor(threads);
    server.createContext("/", exchange -> answer(exchange).send(exchange));
    server.start();
  }

  /** What to open in a browser. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private Response answer(HttpExchange exchange) throws IOException {
    if (!OwnPage.sent(exchange.getRequestHeaders())) {
      return Response.text(403, "The console answers only its own page, at " + address());
    }
    String path = exchange.getRequestURI().getRawPath();
    String method = path.startsWith(ACTIONS) ? "POST" : "GET";
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      return Response.text(405, "Use " + method + ".");
    }
    if (path.startsWith(ACTIONS)) {
      byte[] value = exchange.getRequestBody().readNBytes(MAX_VALUE_BYTES + 1);
      return value.length > MAX_VALUE_BYTES
          ? Response.text(413, "A value has at most " + MAX_VALUE_BYTES + " bytes.")
          : act(path.substring(ACTIONS.length()), new String(value, StandardCharsets.UTF_8));
    }
    return switch (path) {
      case "/state" -> state(exchange.getRequestURI().getRawQuery());
      case "/timeline.jsonl" -> timeline();
      default -> Response.file(path.equals("/") ? "index.html" : path.substring(1));
    };
  }

  private Response act(String name, String value) {
    try {
      actions.perform(name, value.strip());
      return Response.text(200, "Done.");
    } catch (IllegalArgumentException e) {
      return Response.text(400, String.valueOf(e.getMessage()));
    } catch (Impossible | IOException e) {
      return Response.text(409, String.valueOf(e.getMessage()));
    }
  }

  private Response state(@Nullable String query) {
    if (query != null && !query.matches("after=[0-9]{1,18}")) {
      return Response.text(400, "The query is after=N, where N is an entry's sequence number.");
    }
    JsonObject json = new JsonObject();
    json.addProperty("bench", String.valueOf(devices.folder().getFileName()));
    json.add("car", DevicesJson.of(devices.car()));
    json.add("network", DevicesJson.of(devices.module()));
    json.add("psap", PsapJson.of(devices.psap(), devices.timeline().elapsedMs()));
    if (bench != null && unit != null) {
      json.add("unit", unit.toJson());
      json.add("fleet", DevicesJson.of(bench.fleet()));
    }
    JsonArray entries = new JsonArray();
    if (query != null) {
      List<Entry> later = devices.timeline().after(Long.parseLong(query.replace("after=", "")));
      later.stream().limit(MAX_ENTRIES_PER_ANSWER).forEach(entry -> entries.add(entry.toJson()));
    }
    json.add("timeline", entries);
    return new Response(200, "application/json", json.toString());
  }

  private Response timeline() {
    String lines =
        devices.timeline().after(0).stream()
            .map(entry -> entry.toJson() + "\n")
            .collect(Collectors.joining());
    return new Response(200, "application/jsonl", lines);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    if (unit != null) {
      unit.close();
    }
  }
}

package ecall.ivs.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Processes of {@code ivs fleet watch}, and what they have printed between them. */
final class Watchers {
  /** When each incident id first came. */
  final Map<Long, Long> times = new ConcurrentHashMap<>();

  final AtomicInteger connects = new AtomicInteger();

  /** Starts one, with the certificate of that name in the folder. It ends with this process. */
  void start(Path folder, int port, String name, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of("../deploy/target/ivs/bin/ivs").toAbsolutePath().toString());
    command.addAll(List.of("fleet", "watch", "--json", "--id", name, "--ca-file", "ca.pem"));
    command.addAll(List.of("--cert-file", name + ".pem", "--key-file", name + ".key"));
    command.addAll(List.of("--broker", "ssl://localhost:" + port));
    command.addAll(List.of(options));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process.toHandle()::destroy));
    new Thread(() -> process.inputReader(UTF_8).lines().forEach(this::printed)).start();
  }

  private void printed(String line) {
    if (line.startsWith("{")) {
      JsonObject json = JsonParser.parseString(line).getAsJsonObject();
      if (json.has("incident")) {
        long id = HexFormat.fromHexDigitsToLong(json.get("incident").getAsString());
        times.putIfAbsent(id, System.nanoTime());
      }
    } else if (line.contains("watching ")) {
      connects.incrementAndGet();
    }
  }
}

package ecall.ivs.cli.fleet;

import ecall.ivs.cli.backend.Backend;
import ecall.ivs.cli.backend.BackendSettings;
import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.mqtt.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs fleet watch}. */
@Command(
    name = "watch",
    sortOptions = false,
    description = {
      "Subscribe as a backend would, and print each unit's status and events.",
      "It drops duplicates, reports gaps, and runs until it is stopped. The broker keeps what arrives while it is away."
    },
    footer = {
      "",
      "Example:",
      "  ivs fleet watch --broker ssl://broker.example --ca-file ca.pem \\",
      "    --cert-file backend-1.pem --key-file backend-1.key --json"
    })
final class WatchCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private BrokerOptions broker = new BrokerOptions();

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = "--id",
      paramLabel = "NAME",
      description =
          "Name the session; each backend needs its own (default: ivs-watch-<host name>).")
  private @Nullable String id;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description =
          "Split the messages with the group's other backends. Needs --id. Gaps cannot be seen then.")
  private @Nullable String group;

  @Option(names = "--no-session", description = "Leave no session at the broker, for a quick look.")
  private boolean noSession;

  @Override
  public void run() {
    BackendSettings settings =
        new BackendSettings(
            broker.broker(), clientId(), !noSession, group == null ? null : name("--group", group));
    var printer =
        new Printer(
            json ? new JsonLines() : new TableLines(),
            spec.commandLine().getOut(),
            spec.commandLine().getErr(),
            settings);
    try (Backend backend = Backend.start(settings, printer)) {
      // A clean disconnect sends the last acknowledgements, so the next start sees no duplicate.
      Runtime.getRuntime().addShutdownHook(new Thread(backend::close));
      backend.await();
    } catch (InterruptedException e) {
      // Being interrupted is the request to end.
    }
  }

  private String clientId() {
    if (id != null) {
      return name("--id", id);
    }
    if (noSession) {
      return "ivs-look-" + Long.toHexString(ThreadLocalRandom.current().nextLong() >>> 16);
    }
    if (group != null) {
      throw Failure.badInput("--group needs --id, with another name for each backend");
    }
    try {
      return Topics.checkName(
          "ivs-watch-" + Files.readString(Path.of("/proc/sys/kernel/hostname")).strip());
    } catch (IOException | IllegalArgumentException e) {
      throw Failure.badInput("this machine's name cannot name the session: give --id");
    }
  }

  private static String name(String option, String value) {
    try {
      return Topics.checkName(value);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput(option + " " + e.getMessage());
    }
  }
}

package ecall.ivs.cli.setup;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.config.ProfileFile;
import ecall.ivs.modem.EcallOnlySim;
import ecall.ivs.modem.SimState;
import ecall.ivs.profile.Profile;
import ecall.ivs.time.Clocks;
import ecall.vehicle.device.Link;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Asks a module one question after another, and waits for each answer. It sets nothing. */
final class ModemQueries implements AutoCloseable {
  private static final long TIMEOUT_MS = 1_000;
  private static final int READ_TIMEOUT_MS = 100;
  private static final long NO_LIMIT_MS = Long.MAX_VALUE;

  private final Path device;
  private final Link link;
  private final Queue<byte[]> unsent = new ArrayDeque<>();
  private final AtChannel channel = new AtChannel(unsent::add, (line, nowMs) -> {});

  ModemQueries(Path device, int baud) throws IOException {
    this.device = device;
    link = SerialLink.open(device, baud, READ_TIMEOUT_MS);
    channel.opened(Clocks.monotonicMs());
  }

  /** Whether anything on the port answers {@code AT} in that time. */
  boolean answersWithin(long limitMs) throws IOException {
    // Its answer has a name, so it cannot be mixed up with the OK for leaving a prompt.
    exchange("+CFUN?", limitMs);
    return channel.responsive();
  }

  /** The maker and the model. */
  String name() throws IOException {
    String name = (text("+CGMI") + " " + text("+CGMM")).strip();
    return name.isEmpty() ? "a module" : name;
  }

  private String text(String command) throws IOException {
    List<String> lines = ask(command).lines();
    return lines.isEmpty() ? "" : lines.get(0).replace(command + ":", "").replace('"', ' ').strip();
  }

  boolean fits(Profile profile) throws IOException {
    Answer answer = ask(profile.probe());
    return answer.ok() && profile.fits(answer.lines());
  }

  /** The most capable built-in dialect that fits; empty if none does. */
  String fittingDialect() throws IOException {
    for (String dialect : ProfileFile.DIALECTS) {
      if (fits(ProfileFile.builtIn(dialect))) {
        return dialect;
      }
    }
    return "";
  }

  SimState sim() throws IOException {
    return SimState.of(ask("+CPIN?"));
  }

  boolean hasEcallOnlySim() throws IOException {
    return EcallOnlySim.offersEcall(ask(EcallOnlySim.READ_SERVICES))
        && EcallOnlySim.dialsOnlyFixedNumbers(ask(EcallOnlySim.READ_ENABLED_SERVICES));
  }

  Answer ask(String command) throws IOException {
    Answer answer = exchange(command, NO_LIMIT_MS);
    if (answer.result() == Answer.Result.SILENCE && channel.responsive()) {
      answer = exchange(command, NO_LIMIT_MS);
    }
    if (!channel.responsive()) {
      throw new IOException(device + " has stopped answering");
    }
    return answer;
  }

  private Answer exchange(String command, long limitMs) throws IOException {
    Queue<Answer> answers = new ArrayDeque<>();
    long startMs = Clocks.monotonicMs();
    channel.send(
        new Command(command, Command.Rank.SIDE, TIMEOUT_MS, (answer, atMs) -> answers.add(answer)),
        startMs);
    byte[] buffer = new byte[1024];
    while (answers.isEmpty() && Clocks.monotonicMs() - startMs < limitMs) {
      while (!unsent.isEmpty()) {
        link.write(unsent.remove());
      }
      channel.received(buffer, link.read(buffer), Clocks.monotonicMs());
    }
    return answers.isEmpty() ? Answer.of(Answer.Result.SILENCE) : answers.remove();
  }

  @Override
  public void close() throws IOException {
    link.close();
  }
}

package ecall.ivs.cli.setup;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.table.Problem;
import ecall.ivs.failure.Failure;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs init}. */
@Command(
    name = "init",
    sortOptions = false,
    description = {
      "Write a first configuration, in test mode.",
      "Asks for what the flags leave out, unless --vin and --modem are both given."
          + " Never overwrites a file."
    },
    footer = {
      "",
      "Examples:",
      "  sudo ivs init",
      "  ivs init --config ivs.toml --vin ECALLEXAMPLE02020 --propulsion diesel \\",
      "    --modem /dev/ttyUSB2 --gnss /dev/ttyUSB1 --can can0 --dbc vehicle.dbc \\",
      "    --crash Airbag.State=4,5 --crash Airbag.Test=0 --ignition Body.Key=1"
    })
public final class InitCommand implements Runnable {
  private final InputStream answers;
  private final DeviceScan devices;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOption config = new ConfigOption();

  @Option(names = "--vin", paramLabel = "VIN", description = "The vehicle identification number.")
  private String vin = "";

  @Option(names = "--type", paramLabel = "TYPE", description = "The category (default: M1).")
  private String type = "";

  @Option(names = "--propulsion", paramLabel = "KINDS", description = "Such as diesel,electric.")
  private String propulsion = "";

  @Option(names = "--modem", paramLabel = "PORT", description = "The cellular module's AT port.")
  private String modem = "";

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "3gpp, telit or voice (default: the one that the module shows, or 3gpp).")
  private String dialect = "";

  @Option(
      names = "--gnss",
      paramLabel = "SOURCE",
      description = "The receiver's port, gpsd, or gpsd:HOST:PORT.")
  private String gnss = "";

  @Option(
      names = "--can",
      paramLabel = "SOURCE",
      description = "A SocketCAN interface, or the path of an SLCAN adapter.")
  private String can = "";

  @Option(names = "--dbc", paramLabel = "FILE", description = "The vehicle's DBC file.")
  private String dbc = "";

  @Option(
      names = "--crash",
      paramLabel = "CONDITION",
      description = "Message.Signal=VALUE,... Repeat it; all must hold.")
  private List<String> crash = new ArrayList<>();

  @Option(
      names = "--ignition",
      paramLabel = "CONDITION",
      description = "The same, for the ignition being on.")
  private List<String> ignition = new ArrayList<>();

  public InitCommand() {
    this(System.in, new DeviceScan(Path.of("/")));
  }

  InitCommand(InputStream answers, DeviceScan devices) {
    this.answers = answers;
    this.devices = devices;
  }

  @Override
  public void run() {
    Path file = config.file();
    checkPlace(file);
    Draft draft = new Draft(file);
    draft.set(Field.VIN, vin);
    draft.set(Field.TYPE, type);
    draft.set(Field.PROPULSION, propulsion);
    draft.set(Field.MODEM, modem);
    draft.set(Field.DIALECT, dialect);
    draft.set(Field.GNSS, gnss);
    draft.set(Field.CAN, can);
    draft.set(Field.DBC, dbc);
    draft.set(Field.CRASH, String.join(" ", crash));
    draft.set(Field.IGNITION, String.join(" ", ignition));
    boolean asked = !draft.has(Field.VIN) || !draft.has(Field.MODEM);
    try {
      if (asked) {
        refuseMistakes(draft, true);
        new Interview(draft, devices, answers, spec.commandLine().getErr()).run();
      } else {
        refuseMistakes(draft, false);
        completeUnasked(draft);
      }
      refuseMistakes(draft, false);
      write(file, draft.text());
    } catch (IOException e) {
      String cause = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
      throw Failure.refused("cannot write " + file + (cause == null ? "" : ": " + cause));
    }
    PrintWriter err = spec.commandLine().getErr();
    draft.problems().forEach(err::println);
    if (!asked && draft.has(Field.DBC) && !draft.has(Field.CRASH)) {
      err.println("Candidates for [[bus.crash]]:");
      Candidates.of(draft, Field.CRASH).forEach(err::println);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + file + ", in test mode. Next, try the devices:");
    boolean usual = file.toString().equals(ConfigOption.DEFAULT);
    out.println("  ivs doctor" + (usual ? "" : " --config " + shellWord(file.toString())));
  }

  private void completeUnasked(Draft draft) {
    if (!draft.has(Field.TYPE)) {
      draft.set(Field.TYPE, "M1");
    }
    if (!draft.has(Field.DIALECT)) {
      String dialect = Candidates.dialect(draft, spec.commandLine().getErr());
      // A module with its maker's own eCall commands also looks like "voice", so leave that choice
      // to the user.
      draft.set(Field.DIALECT, dialect.equals("voice") ? "" : dialect);
    }
  }

  /** Comes before the questions, so that no answers are lost. */
  private static void checkPlace(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Failure.refused(file + " exists already; edit it, or name another file with --config");
    }
    String obstacle = Folders.obstacle(file.toAbsolutePath().resolveSibling(".").normalize());
    if (obstacle != null) {
      throw Failure.refused(obstacle + "; use sudo, or name another file with --config");
    }
  }

  /** Before the questions, only the flags that were given count, and the bus may lack parts. */
  private static void refuseMistakes(Draft draft, boolean early) {
    List<String> lines = new ArrayList<>();
    for (Field field : Field.values()) {
      if (!early && field.needsBus() && draft.has(field) && !draft.has(Field.CAN)) {
        throw Failure.badInput(field.flag + " needs --can; nothing was written");
      }
      if (!early || draft.has(field)) {
        draft.mistakes(field).forEach(mistake -> lines.add(field.flag + ": " + mistake));
      }
    }
    if (!early && lines.isEmpty()) {
      for (Problem problem : draft.problems()) {
        if (!problem.warning()) {
          lines.add(Names.printable(problem.message()));
        }
      }
    }
    if (!lines.isEmpty()) {
      throw Failure.badInput("nothing was written:\n  " + String.join("\n  ", lines));
    }
  }

  private static void write(Path file, String text) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.normalize());
    }
    Files.createFile(file);
    try {
      // It holds the VIN. The unit reads it through its group, whatever the umask.
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    } catch (FileSystemException e) {
      // A FAT file system has no permissions to set.
    }
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}

package ecall.ivs.simulation;

import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.ivs.simulation.FakeNetwork.End;
import ecall.msd.Msd;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A module as its port shows it, with the faults that real ones are known for. */
final class FakeModule {
  static final long BOOT_MS = 2_000;
  static final long TRANSFER_MS = 300;

  /** An answer to give in place of running a command. This one runs it, and says nothing. */
  static final String UNANSWERED = "unanswered";

  /** What a module may do differently, for all its life. */
  enum Quirk {
    LISTS_NO_NUMBER,
    LISTS_ECALL_AS_ALERTING,
    LISTS_DATA_BEARER,
    LISTS_NOTHING,
    NO_ECALL,
    STARTS_WITH_RADIO_OFF
  }

  final FakeNetwork network;
  final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);

  /** Answers by the start of the command. Lines are parted by {@code |}. */
  final Map<String, String> answers = new HashMap<>();

  Consumer<String> onCommand = command -> {};
  boolean hung;

  /** How long each command takes. What comes meanwhile waits its turn. */
  long slowMs;

  long simBusyUntilMs;
  long unlistedUntilMs;
  Msd held;

  private final Time time;
  private final boolean telit;
  private final Consumer<String> port;
  private final StringBuilder input = new StringBuilder();
  private boolean running = true;
  private int boots;
  private long freeAtMs;
  private boolean echo = true;
  private boolean radioOn = true;
  private boolean reportsEcall;
  private boolean reportsNetwork;
  private boolean prompting;
  private boolean mute;
  private boolean awaitsUpdate;

  FakeModule(Time time, String dialect, Consumer<String> port) {
    this.time = time;
    this.port = port;
    telit = dialect.equals("telit");
    network = new FakeNetwork(time, this::say, this::transfer);
  }

  void powerOff() {
    running = false;
    boots++;
    network.release("", End.DROPPED);
    network.setCause("");
    input.setLength(0);
    freeAtMs = 0;
    hung = false;
    echo = true;
    radioOn = !quirks.contains(Quirk.STARTS_WITH_RADIO_OFF);
    reportsEcall = false;
    reportsNetwork = false;
    prompting = false;
    awaitsUpdate = false;
    held = null;
  }

  void restart(boolean banner) {
    powerOff();
    int boot = boots;
    time.after(
        BOOT_MS,
        () -> {
          running |= boot == boots;
          if (banner && boot == boots) {
            say("RDY");
          }
        });
  }

  boolean running() {
    return running;
  }

  void setCoverage(boolean covered) {
    network.covered = covered;
    if (!covered) {
      network.end(network.connected() ? FakeNetwork.DROPPED : FakeNetwork.NO_CIRCUIT, End.DROPPED);
    }
    if (reportsNetwork) {
      say("+CREG: " + registration());
    }
  }

  private int registration() {
    return network.covered && radioOn ? 1 : 2;
  }

  /** The PSAP asks for an MSD. */
  void request() {
    network.watchers.forEach(watcher -> watcher.requested(network.call));
    if (telit || !reportsEcall) {
      transfer();
    } else {
      awaitsUpdate = true;
      say("+CECN: 1");
    }
  }

  /** Reports what the PSAP of an earlier call did. */
  void sayLateReport() {
    say(telit ? "#ECALLEV: 2,1" : "+CECN: 1");
  }

  private void transfer() {
    Msd msd = telit ? held : network.call.msd;
    event("0");
    network.during(
        telit ? TRANSFER_MS : 0,
        () -> {
          network.deliver(msd);
          event("1");
          event("2,0");
        });
  }

  private void event(String code) {
    if (telit && reportsEcall) {
      say("#ECALLEV: " + code);
    }
  }

  void say(String line) {
    if (running && !hung && !mute) {
      port.accept("\r\n" + line + "\r\n");
    }
  }

  void receive(String bytes) {
    if (slowMs == 0 && freeAtMs < time.nowMs()) {
      interpret(bytes);
      return;
    }
    int boot = boots;
    freeAtMs = Math.max(freeAtMs, time.nowMs()) + (bytes.indexOf('\r') < 0 ? 0 : slowMs);
    time.after(
        freeAtMs - time.nowMs(),
        () -> {
          if (boot == boots) {
            interpret(bytes);
          }
        });
  }

  private void interpret(String bytes) {
    for (int i = 0; i < bytes.length() && running; i++) {
      char c = bytes.charAt(i);
      if (c == 0x1B || c == (prompting ? 0x1A : '\r')) {
        String text = input.toString();
        boolean payload = prompting;
        input.setLength(0);
        prompting = false;
        if (c == 0x1A) {
          load(text);
        } else if (c == '\r' && text.contains("AT")) {
          take(text.substring(text.indexOf("AT")));
        } else if (payload) {
          say("OK");
        }
      } else {
        input.append(c);
      }
    }
  }

  private void take(String command) {
    onCommand.accept(command);
    if (hung && !command.equals("AT+CFUN=1,1")) {
      return;
    }
    if (echo && !hung) {
      port.accept(command + "\r");
    }
    String script = null;
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      script = command.startsWith(answer.getKey()) ? answer.getValue() : script;
    }
    mute = UNANSWERED.equals(script);
    String answer = script == null || mute ? run(command) : script;
    if (!answer.isEmpty()) {
      say(answer.replace("|", "\r\n"));
    }
    mute = false;
  }

  private String run(String command) {
    Call call = network.call;
    switch (command) {
      case "ATE0V1Q0", "ATE0" -> echo = false;
      case "AT+CFUN=1" -> radioOn = true;
      case "AT+CFUN=1,1" -> restart(true);
      case "AT+CREG=1" -> reportsNetwork = true;
      case "AT+CECN=1", "AT#ECALLURC=2" -> reportsEcall |= telit == command.contains("#");
      case "AT+CHUP", "ATH" -> network.release(FakeNetwork.CLEARED, End.HUNG_UP);
      case "ATA" -> {
        if (call == null || call.state != FakeNetwork.INCOMING) {
          return "NO CARRIER";
        }
        network.connect();
      }
      case "AT#MSDSEND" -> {
        prompting = true;
        port.accept("\r\n> ");
        return "";
      }
      default -> {
        return ask(command, call);
      }
    }
    return "OK";
  }

  private String ask(String command, Call call) {
    return switch (command) {
      case "AT+CLCC" -> quirks.contains(Quirk.LISTS_NOTHING) ? "ERROR" : listing(call) + "OK";
      case "AT+CREG?" -> "+CREG: " + (reportsNetwork ? 1 : 0) + "," + registration() + "|OK";
      case "AT+CPIN?" -> time.nowMs() < simBusyUntilMs ? "+CME ERROR: 14" : "+CPIN: READY|OK";
      case "AT+CFUN?" -> "+CFUN: " + (radioOn ? 1 : 4) + "|OK";
      case "AT+CSQ" -> "+CSQ: 20,99|OK";
      case "AT+COPS?" -> "+COPS: 0,2,\"26201\"|OK";
      case "AT+CEER" -> network.cause().isEmpty() ? "OK" : "+CEER: " + network.cause() + "|OK";
      case "AT+CECALL?" -> "+CECALL: " + (call == null || call.type < 0 ? "" : call.type) + "|OK";
      case "AT+CECALL=?" -> telit ? "+CECALL: (0-3)|OK" : "+CECALL: (0-3),(1)|OK";
      default -> other(command, call);
    };
  }

  private String listing(Call call) {
    String bearer = quirks.contains(Quirk.LISTS_DATA_BEARER) ? "+CLCC: 2,0,0,1,0,\"\",128|" : "";
    if (call == null || time.nowMs() < unlistedUntilMs) {
      return bearer;
    }
    boolean alerting = call.type >= 0 && quirks.contains(Quirk.LISTS_ECALL_AS_ALERTING);
    int state = alerting && call.state == FakeNetwork.ACTIVE ? FakeNetwork.ALERTING : call.state;
    String number = call.type >= 2 ? "112" : call.type >= 0 ? "+4930999" : call.number;
    return bearer
        + ("+CLCC: 1," + (call.incoming ? 1 : 0) + "," + state + ",0,0")
        + (quirks.contains(Quirk.LISTS_NO_NUMBER) ? "|" : ",\"" + number + "\",129|");
  }

  private String other(String command, Call call) {
    if (!isPrintable(command) || command.lastIndexOf("AT") > 0) {
      return "ERROR";
    }
    boolean ecall = command.startsWith("AT+CECALL=");
    if (!ecall && !command.startsWith("ATD")) {
      return command.endsWith("?") ? "ERROR" : "OK";
    } else if (ecall && quirks.contains(Quirk.NO_ECALL)) {
      return "ERROR";
    } else if (time.nowMs() < simBusyUntilMs) {
      return "+CME ERROR: 14";
    } else if (!radioOn) {
      return "+CME ERROR: 30";
    }
    int quote = command.indexOf('"');
    Msd msd = quote < 0 ? null : decode(command.substring(quote + 1, command.length() - 1));
    if (call == null || call.state == FakeNetwork.INCOMING) {
      String number = ecall ? "" : command.substring("ATD".length(), command.length() - 1);
      int type = ecall ? command.charAt("AT+CECALL=".length()) - '0' : -1;
      network.dial(type, number, msd, awaitsUpdate && msd != null && msd.messageId() > 1);
    } else if (msd == null) {
      return "+CME ERROR: 3";
    } else {
      call.msd = msd;
      if (network.connected()) {
        network.deliver(msd);
      }
    }
    awaitsUpdate = false;
    return "OK";
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private void load(String hex) {
    onCommand.accept(hex);
    Msd msd = hung ? null : decode(hex);
    held = msd == null ? held : msd;
    say(msd == null ? "ERROR" : "OK");
  }

  private static Msd decode(String hex) {
    try {
      return Msd.decode(HexFormat.of().parseHex(hex));
    } catch (IllegalArgumentException garbled) {
      return null;
    }
  }
}

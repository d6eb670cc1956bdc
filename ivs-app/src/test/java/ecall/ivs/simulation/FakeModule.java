package ecall.ivs.simulation;

import ecall.ivs.modem.ModemSettings.DialectName;
import ecall.ivs.simulation.FakeNetwork.Call;
import ecall.msd.Msd;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A module of either dialect, as its port shows it, with the faults that tests switch on. */
final class FakeModule {
  static final long BOOT_MS = 2_000;
  static final long TRANSFER_MS = 300;

  /** An answer to give in place of running a command. This one runs it, and says nothing. */
  static final String UNANSWERED = "unanswered";

  private static final List<String> NUMERIC_CODES =
      List.of("OK", "CONNECT", "RING", "NO CARRIER", "ERROR");

  final FakeNetwork network;

  /** Answers by the start of the command. Lines are parted by {@code |}. */
  final Map<String, String> answers = new HashMap<>();

  Consumer<String> onCommand = command -> {};
  boolean hung;
  boolean numeric;
  boolean startsWithRadioOff;

  private final Time time;
  private final boolean telit;
  private final Consumer<String> port;
  private final StringBuilder input = new StringBuilder();
  private boolean running = true;
  private int boots;
  private boolean echo = true;
  private boolean radioOn = true;
  private boolean reportsEcall;
  private boolean reportsNetwork;
  private boolean prompting;
  private boolean mute;
  private Msd held;

  FakeModule(Time time, DialectName dialect, Consumer<String> port) {
    this.time = time;
    this.port = port;
    telit = dialect == DialectName.TELIT;
    network = new FakeNetwork(time, this::say, this::transfer);
  }

  void powerOff() {
    running = false;
    boots++;
    network.release("");
    network.cause = "";
    input.setLength(0);
    hung = false;
    echo = true;
    radioOn = !startsWithRadioOff;
    reportsEcall = false;
    reportsNetwork = false;
    prompting = false;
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
      network.end(network.connected() ? FakeNetwork.DROPPED : FakeNetwork.NO_CIRCUIT);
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
    if (telit || !reportsEcall) {
      transfer();
    } else {
      say("+CECN: 1");
    }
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
      int code = numeric ? NUMERIC_CODES.indexOf(line) : -1;
      port.accept(code >= 0 ? code + "\r" : "\r\n" + line + "\r\n");
    }
  }

  void receive(String bytes) {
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
    for (String line : answer.split("\\|")) {
      if (!line.isEmpty()) {
        say(line);
      }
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
      case "AT+CHUP", "ATH" -> network.release("hung up");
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
      case "AT+CLCC" -> call == null ? "OK" : listed(call) + "|OK";
      case "AT+CREG?" -> "+CREG: " + (reportsNetwork ? 1 : 0) + "," + registration() + "|OK";
      case "AT+CPIN?" -> "+CPIN: READY|OK";
      case "AT+CFUN?" -> "+CFUN: " + (radioOn ? 1 : 4) + "|OK";
      case "AT+CSQ" -> "+CSQ: 20,99|OK";
      case "AT+COPS?" -> "+COPS: 0,2,\"26201\"|OK";
      case "AT+CEER" -> network.cause.isEmpty() ? "OK" : "+CEER: " + network.cause + "|OK";
      case "AT+CECALL?" -> "+CECALL: " + (call == null || call.type < 0 ? "" : call.type) + "|OK";
      case "AT+CECALL=?" -> telit ? "+CECALL: (0-3)|OK" : "+CECALL: (0-3),(1)|OK";
      default -> other(command, call);
    };
  }

  private static String listed(Call call) {
    String number = call.type >= 2 ? "112" : call.type >= 0 ? "+4930999" : call.number;
    return "+CLCC: 1," + (call.incoming ? 1 : 0) + "," + call.state + ",0,0,\"" + number + "\",129";
  }

  private String other(String command, Call call) {
    if (command.chars().anyMatch(c -> c > '~') || command.lastIndexOf("AT") > 0) {
      return "ERROR";
    }
    boolean ecall = command.startsWith("AT+CECALL=");
    if (!ecall && !command.startsWith("ATD")) {
      return "OK";
    }
    String[] fields = command.split("[,\"]+");
    Msd msd = fields.length == 4 ? handedOver(fields[3]) : null;
    if (!radioOn || (msd != null && Integer.parseInt(fields[2]) * 2 != fields[3].length())) {
      return "ERROR";
    }
    if (call == null || call.state == FakeNetwork.INCOMING) {
      String number = ecall ? "" : command.substring("ATD".length(), command.length() - 1);
      network.dial(ecall ? command.charAt("AT+CECALL=".length()) - '0' : -1, number, msd);
    } else if (msd == null) {
      return "+CME ERROR: 3";
    } else {
      call.msd = msd;
      if (network.connected()) {
        network.deliver(msd);
      }
    }
    return "OK";
  }

  private void load(String hex) {
    onCommand.accept(hex);
    boolean sound = !hung && hex.chars().allMatch(HexFormat::isHexDigit);
    held = sound ? handedOver(hex) : held;
    say(sound ? "OK" : "ERROR");
  }

  private Msd handedOver(String hex) {
    Msd msd = Msd.decode(HexFormat.of().parseHex(hex));
    network.watcher.handedOver(msd);
    return msd;
  }
}

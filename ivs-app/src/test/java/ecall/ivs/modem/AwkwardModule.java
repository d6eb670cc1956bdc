package ecall.ivs.modem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A module with the habits that bug reports tell of. It has the standard's eCall commands and
 * Telit's. It runs one command at a time, and what comes meanwhile waits its turn.
 */
final class AwkwardModule {
  enum Input {
    COMMANDS,
    MSD_PROMPT,
    SMS_PROMPT,
    DATA_MODE,
    DEAF
  }

  /** A dial or an update. The MSD is null if the module had none. */
  record Sent(String command, String msd) {}

  final List<String> commands = new ArrayList<>();
  final List<Sent> dials = new ArrayList<>();
  final List<String> updates = new ArrayList<>();
  final List<Long> resetsAtMs = new ArrayList<>();

  /** The answer to each command that starts so, with | between its lines. Empty is no answer. */
  final Map<String, String> answers = new HashMap<>();

  ToLongFunction<String> delayMs = command -> 0;
  Supplier<String> beforeEachLine = () -> "";
  Input input = Input.COMMANDS;
  long pickUpMs;
  long sleepsAfterMs = Long.MAX_VALUE;
  boolean startsWithRadioOff;
  boolean startsWithEcho = true;
  boolean ignoresEchoOff;
  boolean inCall;
  int abortedDials;

  private final Consumer<String> port;
  private final BiConsumer<Long, Runnable> later;
  private final StringBuilder waiting = new StringBuilder();
  private Object job;
  private boolean ringing;
  private boolean echo = true;
  private boolean radio = true;
  private int registrationReports;
  private String held;
  private long heardAtMs;
  private long nowMs;

  AwkwardModule(Consumer<String> port, BiConsumer<Long, Runnable> later) {
    this.port = port;
    this.later = later;
  }

  void setTime(long timeMs) {
    nowMs = timeMs;
  }

  void say(String lines) {
    for (String line : lines.split("\\|")) {
      if (!line.isEmpty()) {
        port.accept(beforeEachLine.get() + "\r\n" + line + "\r\n");
      }
    }
  }

  void restart(long bootMs, String banner) {
    input = Input.DEAF;
    waiting.setLength(0);
    job = null;
    held = null;
    ringing = false;
    inCall = false;
    registrationReports = 0;
    echo = startsWithEcho;
    radio = !startsWithRadioOff;
    later.accept(
        bootMs,
        () -> {
          input = Input.COMMANDS;
          say(banner);
        });
  }

  void receive(String bytes) {
    long quietMs = nowMs - heardAtMs;
    heardAtMs = nowMs;
    if (input == Input.DATA_MODE && bytes.equals("+++") && quietMs >= 1_000) {
      long plusesAtMs = nowMs;
      later.accept(1_000L, () -> leaveDataMode(heardAtMs == plusesAtMs));
    } else if (ringing) {
      ringing = false;
      job = null;
      abortedDials++;
      say("NO CARRIER");
    } else if (input != Input.DEAF && input != Input.DATA_MODE) {
      waiting.append(bytes.substring(quietMs > sleepsAfterMs ? Math.min(2, bytes.length()) : 0));
      work();
    }
  }

  private void leaveDataMode(boolean guarded) {
    if (guarded) {
      input = Input.COMMANDS;
      say("OK");
    }
  }

  private void work() {
    String ends = input == Input.COMMANDS ? "\r" : "\u001A\u001B";
    for (int i = 0; job == null && i < waiting.length(); i++) {
      if (ends.indexOf(waiting.charAt(i)) >= 0) {
        String text = waiting.substring(0, i + 1);
        waiting.delete(0, i + 1);
        take(text);
        work();
        return;
      }
    }
  }

  private void take(String text) {
    if (input != Input.COMMANDS) {
      boolean loads = input == Input.MSD_PROMPT && text.endsWith("\u001A");
      input = Input.COMMANDS;
      after(delayMs.applyAsLong(""), () -> say(loads ? load(text.trim()) : "OK"));
    } else if (text.contains("AT")) {
      String command = text.substring(text.indexOf("AT") + 2).trim();
      commands.add(command);
      port.accept(echo ? "AT" + command + "\r" : "");
      ringing = pickUpMs > 0 && !inCall && command.matches("\\+CECALL=\\d.*|D.*");
      after(ringing ? pickUpMs : delayMs.applyAsLong(command), () -> say(run(command)));
    }
  }

  private void after(long ms, Runnable finish) {
    Object own = new Object();
    job = own;
    later.accept(
        ms,
        () -> {
          if (job == own) {
            job = null;
            ringing = false;
            finish.run();
            work();
          }
        });
  }

  private String load(String hex) {
    if (!hex.matches("[0-9A-F]+")) {
      return "ERROR";
    }
    held = hex;
    if (inCall) {
      updates.add(hex);
    }
    return "OK";
  }

  private String run(String command) {
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      if (command.startsWith(answer.getKey())) {
        return answer.getValue();
      }
    }
    if (command.matches("\\+CECALL=\\d.*|D\\+?\\d+;")) {
      return dial(command);
    }
    switch (command) {
      case "E0", "E0V1Q0" -> echo &= ignoresEchoOff;
      case "+CREG=1" -> registrationReports = 1;
      case "+CFUN=1" -> radio = true;
      case "+CHUP" -> inCall = false;
      case "+CFUN=1,1" -> {
        resetsAtMs.add(nowMs);
        restart(8_000, "RDY");
      }
      case "#MSDSEND" -> {
        input = Input.MSD_PROMPT;
        port.accept("\r\n> ");
        return "";
      }
      default -> {}
    }
    return information(command) + "|OK";
  }

  private String dial(String command) {
    String msd = command.contains("\"") ? command.split("\"")[1] : held;
    if (inCall) {
      updates.add(msd);
    } else if (radio) {
      dials.add(new Sent(command.split(",")[0], msd));
      inCall = true;
    }
    return radio ? "OK" : "+CME ERROR: 30";
  }

  private String information(String command) {
    return switch (command) {
      case "+CFUN?" -> radio ? "+CFUN: 1" : "+CFUN: 4";
      case "+CPIN?" -> "+CPIN: READY";
      case "+CSQ" -> "+CSQ: 20,99";
      case "+CREG?" -> "+CREG: " + registrationReports + ",1";
      case "+COPS?" -> "+COPS: 0,2,\"26201\",7";
      case "+CIMI" -> "262010000000001";
      case "+CECALL=?" -> "+CECALL: (0-3),(1)";
      case "+CEER" -> "+CEER: Normal call clearing";
      case "+CLCC" -> inCall ? "+CLCC: 1,0,0,0,0,\"112\",129" : "";
      default -> "";
    };
  }
}

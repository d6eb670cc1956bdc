package ecall.ivs.cli.setup;

import ecall.ivs.failure.Failure;
import ecall.vehicle.text.LineReader;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Asks for each field that has no valid flag, and asks again until the answer is valid. */
final class Interview {
  private static final int MAX_ANSWER_BYTES = 4096;
  private static final int MAX_TRIES = 10;

  private final Draft draft;
  private final DeviceScan devices;
  private final LineReader answers;
  private final PrintWriter prompts;

  Interview(Draft draft, DeviceScan devices, InputStream answers, PrintWriter prompts) {
    this.draft = draft;
    this.devices = devices;
    this.answers = new LineReader(answers, MAX_ANSWER_BYTES);
    this.prompts = prompts;
  }

  void run() throws IOException {
    for (Field field : Field.values()) {
      boolean settled = draft.has(field) && draft.mistakes(field).isEmpty();
      if (!settled && (!field.needsBus() || draft.has(Field.CAN))) {
        ask(field);
      }
    }
  }

  private void ask(Field field) throws IOException {
    prompts.println("\n" + field.question);
    List<String> choices = choices(field);
    for (int i = 0; i < choices.size(); i++) {
      prompts.println("  " + (i + 1) + "  " + Names.printable(choices.get(i)));
    }
    if (field.isRule()) {
      Candidates.of(draft, field).forEach(prompts::println);
    }
    String usual = usualAnswer(field);
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      String answer = answer(field, usual);
      int number = answer.matches("[0-9]{1,3}") && isDevice(field) ? Integer.parseInt(answer) : -1;
      if (number == 0 || number > choices.size()) {
        prompts.println("  there is no choice " + number + "; a name or path will do too");
        continue;
      }
      draft.set(field, number > 0 ? choices.get(number - 1) : answer);
      List<String> mistakes = draft.mistakes(field);
      if (mistakes.isEmpty()) {
        return;
      }
      mistakes.forEach(mistake -> prompts.println("  " + mistake));
    }
    throw Failure.badInput("no valid answer for " + field.flag + "; nothing was written");
  }

  /** What an empty answer stands for. */
  private String usualAnswer(Field field) {
    return switch (field) {
      case TYPE -> "M1";
      case DIALECT -> {
        String fitting = Candidates.dialect(draft, prompts);
        yield fitting.isEmpty() ? "3gpp" : fitting;
      }
      case VIN, MODEM, DBC -> "";
      case PROPULSION, GNSS, CAN, CRASH, IGNITION -> "later";
    };
  }

  private String answer(Field field, String usual) throws IOException {
    prompts.print(usual.isEmpty() ? "> " : "[" + usual + "] > ");
    prompts.flush();
    if (!answers.next()) {
      prompts.println();
      // A script that answers only as far as the crash rule still gets its file.
      if (field == Field.IGNITION) {
        return "";
      }
      throw Failure.badInput(
          "the input ended, and nothing was written; with --vin and --modem nothing is asked");
    }
    if (answers.tooLong()) {
      throw Failure.badInput("an answer has more than " + MAX_ANSWER_BYTES + " bytes");
    }
    String answer = answers.text().isBlank() ? usual : answers.text().strip();
    return answer.equalsIgnoreCase("later") || answer.equalsIgnoreCase("none") ? "" : answer;
  }

  private static boolean isDevice(Field field) {
    return field == Field.MODEM || field == Field.GNSS || field == Field.CAN;
  }

  private List<String> choices(Field field) {
    if (!isDevice(field)) {
      return List.of();
    }
    List<String> choices =
        new ArrayList<>(field == Field.CAN ? devices.canInterfaces() : List.of());
    choices.addAll(devices.serialPorts());
    choices.removeAll(List.of(draft.get(Field.MODEM), draft.get(Field.GNSS), draft.get(Field.CAN)));
    return choices;
  }
}

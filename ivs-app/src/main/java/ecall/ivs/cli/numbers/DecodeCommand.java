package ecall.ivs.cli.numbers;

import com.google.gson.JsonArray;
import ecall.ivs.cli.hex.PastedHex;
import ecall.ivs.cli.msd.Batch;
import ecall.ivs.failure.Failure;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.element.Element;
import ecall.ivs.numbers.element.MalformedElementException;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs numbers decode}. */
@Command(
    name = "decode",
    description =
        "Show an Emergency Number List (34) or an Extended Emergency Number List (7A). Without"
            + " an argument, read one a line from standard input.",
    footer = {
      "",
      "Examples:",
      "  ivs numbers decode 34 04 03 04 21 F2",
      "  ivs numbers decode --draft --mcc 440 7A000C00004211F90005106D889632"
    })
final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print a JSON list, one line an element.")
  private boolean json;

  @Option(names = "--draft", description = "An extended list has the layout of the 3GPP draft.")
  private boolean draft;

  @Option(
      names = "--mcc",
      paramLabel = "MCC",
      description = "The sender's country code, for the language of a description's ideographs.")
  private @Nullable String mcc;

  @Parameters(
      paramLabel = "HEX",
      description = "The element from its identifier on, in any usual spelling of hex.")
  private List<String> words = new ArrayList<>();

  private boolean printed;

  @Override
  public Integer call() {
    if (mcc != null && (mcc.length() != 3 || !EmergencyNumber.digits(mcc))) {
      throw Failure.badInput("--mcc takes a mobile country code of three digits, such as 440");
    }
    Batch batch = new Batch(spec.commandLine(), null);
    try {
      if (words.isEmpty() || words.equals(List.of("-"))) {
        try (InputStream in = batch.open()) {
          batch.forEachLine(in, (line, number) -> showLine(line, number, batch));
        }
      } else {
        show(String.join(" ", words));
      }
    } catch (IOException | IllegalArgumentException e) {
      batch.refuse(e.getMessage());
    }
    return batch.finish();
  }

  private void showLine(String line, long number, Batch batch) {
    try {
      if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
        show(line);
      }
    } catch (IllegalArgumentException e) {
      batch.refuse(number, e.getMessage());
    }
  }

  private void show(String hex) {
    Element element = decode(PastedHex.parse(hex));
    JsonArray numbers =
        ElementJson.of(element, mcc == null ? ElementJson.NO_MCC : Integer.parseInt(mcc));
    PrintWriter out = spec.commandLine().getOut();
    if (json || spec.parent().findOption("--json").<Boolean>getValue()) {
      out.print(Names.printable(numbers.toString()) + "\n");
    } else {
      out.print(printed ? "\n" : "");
      NumbersText.print(numbers, out);
    }
    printed = true;
  }

  /** The two layouts share an identifier, so an error says if the other one fits. */
  private Element decode(byte[] octets) {
    try {
      return Element.decode(octets, draft);
    } catch (MalformedElementException fault) {
      try {
        Element.decode(octets, !draft);
      } catch (MalformedElementException neither) {
        throw fault;
      }
      String hint = draft ? "as published: leave out --draft" : "as drafted: add --draft";
      throw new IllegalArgumentException(fault.getMessage() + " (it reads " + hint + ")", fault);
    }
  }
}

package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A DBC file. Opening one only finds its messages; each is parsed when it is first asked for. No
 * text makes it throw: what cannot be used is listed in {@link #flaws}. Not for several threads at
 * once, but the messages that it gives are.
 */
public final class Dbc {
  /** The largest file that {@link #read} takes. */
  public static final int MAX_BYTES = 32 << 20;

  private final String file;
  private final Index index;

  /** Null for plain ASCII. */
  private final @Nullable CodePage codePage;

  private Dbc(String file, byte[] text) {
    this.file = file;
    StatementScanner scanner = new StatementScanner(text);
    codePage = scanner.isAscii() ? null : CodePage.of(text);
    if (codePage != null && codePage.isDoubleByte()) {
      scanner = new StatementScanner(codePage.toUtf8(text));
    }
    index = new Index(file, scanner.statements());
  }

  /**
   * Reads a file in UTF-8, UTF-16, Windows-1252, GBK or Shift-JIS.
   *
   * @throws IOException if it cannot be read, is too large or is no DBC file; it says which
   */
  public static Dbc read(Path file) throws IOException {
    byte[] bytes;
    try {
      bytes = TextFile.readEightBit(file, MAX_BYTES);
    } catch (IOException e) {
      UnreadFormats.refuse(file);
      throw e;
    }
    Dbc dbc = new Dbc(file.toString(), bytes);
    if (dbc.index.outlines.isEmpty()) {
      UnreadFormats.refuse(file, bytes);
      if (!dbc.index.flaws.isEmpty()) {
        throw new IOException(dbc.index.flaws.get(0).toString());
      }
      String text = new String(bytes, StandardCharsets.ISO_8859_1);
      if (!text.contains("BU_") && !text.contains("VERSION \"")) {
        throw new IOException(file + ":1: not a DBC file; it has no BO_, BU_ or VERSION line");
      }
    }
    return dbc;
  }

  /** Reads a file's text. The file's name is for {@link Flaw}s. */
  public static Dbc parse(String file, String text) {
    return new Dbc(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The file's name. */
  public String file() {
    return file;
  }

  /** The names of the messages, in the file's order. */
  public List<String> messageNames() {
    List<String> names = new ArrayList<>();
    for (Outline outline : index.outlines) {
      names.add(outline.name);
    }
    return names;
  }

  /** The messages of that long name, or else of that short name. A sound file has one at most. */
  public List<Message> named(String name) {
    List<Message> byName = new ArrayList<>();
    List<Message> byShortName = new ArrayList<>();
    for (Outline outline : index.outlines) {
      if (outline.name.equals(name)) {
        byName.add(parsed(outline));
      } else if (outline.shortName.equals(name)) {
        byShortName.add(parsed(outline));
      }
    }
    return byName.isEmpty() ? byShortName : byName;
  }

  /** Every message, in the file's order. */
  public List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    for (Outline outline : index.outlines) {
      messages.add(parsed(outline));
    }
    return messages;
  }

  /**
   * A table from frames to their messages.
   *
   * @param idMask the bits of a 29-bit id that must agree, where no message has the very id; {@link
   *     Frame#MAX_EXTENDED_ID} for all
   */
  public MessageTable table(int idMask) {
    return new MessageTable(messages(), idMask);
  }

  /** The flaws outside of any message's signals, such as a message's own line. */
  public List<Flaw> headerFlaws() {
    return List.copyOf(index.flaws);
  }

  /** What a user should know about the file, though nothing was left out: a whole line each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(index.warnings);
    if (codePage != null && codePage != CodePage.WESTERN) {
      warnings.add(0, file + ": warning: " + codePage.warning());
    }
    return warnings;
  }

  /**
   * Every flaw that cost a message, a signal or its value names, by line. This parses the whole
   * file.
   */
  public List<Flaw> flaws() {
    List<Flaw> flaws = new ArrayList<>(index.flaws);
    for (Message message : messages()) {
      flaws.addAll(message.losses());
    }
    flaws.sort(Comparator.comparingInt(Flaw::line));
    return flaws;
  }

  private Message parsed(Outline outline) {
    if (outline.parsed == null) {
      outline.parsed = new MessageParser(file, index.valueTables).parse(outline);
    }
    return outline.parsed;
  }
}

package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
import ecall.vehicle.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts a file's statements by the message that they are about. */
final class Index {
  private static final long MAX_ID = 0xFFFFFFFFL;
  private static final int MAX_MESSAGES_OF_ONE_ID = 16;
  // The id of VECTOR__INDEPENDENT_SIG_MSG, which holds the signals that no message has.
  private static final long NO_MESSAGE = 0xC0000000L;
  private static final String NO_NODE = "Vector__XXX";
  private static final String IMPORT = "IMPORT ";
  private static final int MAX_WARNINGS = 20;

  final List<Outline> outlines = new ArrayList<>();
  final Map<Integer, List<Outline>> byKey = new HashMap<>();
  final Map<String, Statement> valueTables = new HashMap<>();
  final List<Flaw> flaws = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final String file;
  private @Nullable Outline current;

  /** Whether it is known why the signals that follow have no message. */
  private boolean orphansExplained;

  private String subject = "";

  Index(String file, List<Statement> statements) {
    this.file = file;
    for (Statement statement : statements) {
      add(statement);
    }
  }

  private void add(Statement statement) {
    subject = "";
    try {
      switch (statement.kind) {
        case MESSAGE -> addMessage(statement);
        case SIGNAL -> addSignal(statement);
        case STRAY -> throw new Malformed("expected a line that starts with SG_ or BO_");
        case MISTYPED_MESSAGE -> refuseMessage(statement.words().rest());
        case DISABLED_MESSAGE -> endMessage(false);
        case COMMENT -> addComment(statement);
        case VALUE_TABLE -> valueTables.put(statement.words().name(), statement);
        case MESSAGE_NAME -> addLongName(statement.words());
        case CYCLE_TIME -> addCycleTime(statement.words());
        case VALUE_NAMES, FLOAT_TYPE, MULTIPLEX_RANGES, SIGNAL_NAME -> addRemark(statement);
      }
    } catch (Malformed e) {
      flaws.add(new Flaw(file, statement.line, subject, e.problem()));
    }
  }

  private void addMessage(Statement statement) throws Malformed {
    endMessage(true);
    Cursor words = statement.words();
    long id = words.natural("a message id", MAX_ID);
    subject = words.name();
    words.expect(':');
    int length = (int) words.natural("the message's length", Short.MAX_VALUE);
    if (id == NO_MESSAGE || subject.equals("VECTOR__INDEPENDENT_SIG_MSG")) {
      return;
    }
    if ((id & Integer.MAX_VALUE) > Frame.MAX_EXTENDED_ID) {
      throw new Malformed("the id " + id + " has more than 29 bits");
    }
    List<Outline> twins = byKey.get(key(id));
    if (twins == null) {
      twins = new ArrayList<>(1);
      byKey.put(key(id), twins);
    } else if (twins.size() == MAX_MESSAGES_OF_ONE_ID) {
      throw new Malformed("more than " + MAX_MESSAGES_OF_ONE_ID + " messages have the id " + id);
    }
    current = new Outline(statement.line, key(id), subject, length);
    String sender = words.atName() ? words.name() : NO_NODE;
    current.sender = sender.equals(NO_NODE) ? "" : sender;
    if (twins.size() == 1) {
      warn(statement, subject + " has the same id as " + twins.get(0).name + "; both are decoded");
    }
    twins.add(current);
    outlines.add(current);
  }

  private void endMessage(boolean explained) {
    current = null;
    orphansExplained = explained;
  }

  private void addSignal(Statement statement) throws Malformed {
    if (current != null) {
      current.signals.add(statement);
    } else if (!orphansExplained) {
      orphansExplained = true;
      throw new Malformed("the signals from here on have no BO_ line above them");
    }
  }

  private void refuseMessage(String line) throws Malformed {
    endMessage(true);
    String beforeColon = line.substring(0, Math.max(0, line.indexOf(':'))).strip();
    subject = beforeColon.substring(beforeColon.lastIndexOf(' ') + 1);
    throw new Malformed("expected a line like BO_ 64 Name: 8 Sender");
  }

  private void addComment(Statement statement) {
    Cursor words = statement.words();
    if (words.peek() == '"') {
      // opendbc keeps its files in parts, and joins them with a script.
      String comment = words.comment();
      if (comment.startsWith(IMPORT)) {
        String part = Names.quote(comment.substring(IMPORT.length()).strip());
        warn(
            statement,
            "this file is a fragment, and lacks the messages of "
                + part
                + "; use the file that opendbc generates from it");
      }
      return;
    }
    try {
      String about = words.name();
      if (about.equals("SG_")) {
        for (Outline outline : messagesAt(words)) {
          outline.signalComments.add(statement);
        }
      } else if (about.equals("BO_")) {
        for (Outline outline : messagesAt(words)) {
          outline.comment = statement;
        }
      }
    } catch (Malformed e) {
      // A comment changes no value, so one that cannot be placed is no flaw.
    }
  }

  private void warn(Statement statement, String warning) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(file + ":" + statement.line + ": warning: " + warning);
    }
  }

  private void addLongName(Cursor words) throws Malformed {
    words.name();
    List<Outline> named = messagesAt(words);
    String name = words.string();
    for (Outline outline : named) {
      outline.name = name;
    }
  }

  private void addCycleTime(Cursor words) throws Malformed {
    if (words.name().equals("BO_")) {
      List<Outline> timed = messagesAt(words);
      int millis = (int) words.natural("a cycle time", Integer.MAX_VALUE);
      for (Outline outline : timed) {
        outline.cycleMillis = millis;
      }
    }
  }

  private void addRemark(Statement statement) throws Malformed {
    Cursor words = statement.words();
    if (statement.kind == Statement.Kind.SIGNAL_NAME) {
      words.name();
    }
    // Without an id, VAL_ is about an environment variable.
    if (words.atNumber()) {
      for (Outline outline : messagesAt(words)) {
        outline.remarks.add(statement);
      }
    }
  }

  private List<Outline> messagesAt(Cursor words) throws Malformed {
    return byKey.getOrDefault(key(words.natural("a message id", MAX_ID)), List.of());
  }

  // Bit 31 marks a 29-bit id, but some tools leave it out.
  private static int key(long id) {
    return Outline.key((int) id, id > Frame.MAX_STANDARD_ID);
  }
}

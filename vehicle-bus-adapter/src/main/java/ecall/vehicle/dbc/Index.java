package ecall.vehicle.dbc;

import ecall.vehicle.can.Frame;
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

  final List<Outline> outlines = new ArrayList<>();
  final Map<Integer, List<Outline>> byKey = new HashMap<>();
  final Map<String, Statement> valueTables = new HashMap<>();
  final List<Flaw> flaws = new ArrayList<>();
  private final String file;
  private @Nullable Outline current;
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
        case STRAY -> refuseStray(statement.words());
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
    current = null;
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
    twins.add(current);
    outlines.add(current);
  }

  private void addSignal(Statement statement) {
    if (current != null) {
      current.signals.add(statement);
    }
  }

  private void refuseStray(Cursor words) throws Malformed {
    // The signals below a damaged BO_ must not join the message above it.
    if (words.take('B') && words.take('O')) {
      current = null;
    }
    throw new Malformed("expected a line that starts with SG_ or BO_");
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

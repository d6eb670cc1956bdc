package ecall.vehicle.dbc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses one message in full. A flaw costs the signal that it is in, and no other. */
final class MessageParser {
  private static final int MAX_MULTIPLEX_DEPTH = 16;

  private final String file;
  private final Map<String, Statement> valueTables;
  private final Map<String, SignalDraft> drafts = new LinkedHashMap<>();
  private final List<SignalDraft> multiplexers = new ArrayList<>();
  private final List<Flaw> flaws = new ArrayList<>();

  MessageParser(String file, Map<String, Statement> valueTables) {
    this.file = file;
    this.valueTables = valueTables;
  }

  Message parse(Outline outline) {
    for (Statement statement : outline.signals) {
      readSignal(statement);
    }
    for (Statement statement : outline.remarks) {
      readRemark(statement);
    }
    for (SignalDraft draft : drafts.values()) {
      if (draft.isMultiplexer && draft.ranges.isEmpty()) {
        multiplexers.add(draft);
      }
    }
    List<Signal> signals = new ArrayList<>();
    for (SignalDraft draft : drafts.values()) {
      try {
        if (!draft.spoiled) {
          signals.add(build(draft, 0));
        }
      } catch (Malformed e) {
        flaws.add(new Flaw(file, draft.line, draft.name, e.problem()));
      }
    }
    return new Message(outline, signals, flaws);
  }

  private void readSignal(Statement statement) {
    SignalDraft draft = null;
    try {
      Cursor words = statement.words();
      SignalDraft read = new SignalDraft(statement.line, words.name());
      draft = drafts.putIfAbsent(read.name, read);
      if (draft != null) {
        throw new Malformed("line " + draft.line + " has a signal of the same name");
      }
      draft = read;
      draft.readLayout(words);
    } catch (Malformed e) {
      note(statement, draft, e, true);
    }
  }

  private void readRemark(Statement statement) {
    SignalDraft draft = null;
    Statement.Kind kind = statement.kind;
    try {
      Cursor words = statement.words();
      if (kind == Statement.Kind.SIGNAL_NAME) {
        words.name();
      }
      words.raw();
      draft = drafts.get(words.name());
      if (draft == null || draft.spoiled) {
        return; // Editors leave the remarks of a deleted signal behind.
      }
      if (kind == Statement.Kind.SIGNAL_NAME) {
        draft.name = words.string();
      } else if (kind == Statement.Kind.FLOAT_TYPE) {
        draft.readFloatType(words);
      } else if (kind == Statement.Kind.MULTIPLEX_RANGES) {
        draft.readMultiplexRanges(words);
      } else {
        draft.readValueNames(Character.isLetter(words.peek()) ? valueTable(words.name()) : words);
      }
    } catch (Malformed e) {
      boolean changesMeaning =
          kind == Statement.Kind.FLOAT_TYPE || kind == Statement.Kind.MULTIPLEX_RANGES;
      note(statement, draft, e, changesMeaning);
    }
  }

  private Cursor valueTable(String name) throws Malformed {
    Statement table = valueTables.get(name);
    if (table == null) {
      throw new Malformed("there is no VAL_TABLE_ " + name);
    }
    Cursor words = table.words();
    words.name();
    return words;
  }

  private void note(Statement at, @Nullable SignalDraft draft, Malformed e, boolean spoils) {
    flaws.add(new Flaw(file, at.line, draft == null ? "" : draft.name, e.problem()));
    if (draft != null && spoils) {
      draft.spoiled = true;
    }
  }

  private Signal build(SignalDraft draft, int depth) throws Malformed {
    if (draft.built == null) {
      if (depth > MAX_MULTIPLEX_DEPTH) {
        throw new Malformed("its multiplexers form a circle, or are over 16 deep");
      }
      Signal multiplexer = draft.ranges.isEmpty() ? null : build(multiplexerOf(draft), depth + 1);
      if (multiplexer != null && multiplexer.depth() == MAX_MULTIPLEX_DEPTH) {
        throw new Malformed("its multiplexers are over 16 deep");
      }
      draft.built = new Signal(draft, multiplexer);
    }
    return draft.built;
  }

  private SignalDraft multiplexerOf(SignalDraft draft) throws Malformed {
    if (draft.multiplexerName == null && multiplexers.size() != 1) {
      throw new Malformed(
          multiplexers.isEmpty()
              ? "it is multiplexed, but its message has no multiplexer"
              : "its message has several multiplexers, and no SG_MUL_VAL_ picks one");
    }
    SignalDraft multiplexer =
        draft.multiplexerName == null ? multiplexers.get(0) : drafts.get(draft.multiplexerName);
    if (multiplexer == null || multiplexer.spoiled) {
      throw new Malformed("its multiplexer is missing or has a flaw");
    }
    return multiplexer;
  }
}

package ecall.vehicle.dbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses one message in full. A flaw costs the signal that it is in, and no other. */
final class MessageParser {
  private static final int MAX_MULTIPLEX_DEPTH = 16;
  private static final int MAX_SIGNALS_OF_ONE_NAME = 256;

  private final String file;
  private final Map<String, Statement> valueTables;
  private final List<SignalDraft> drafts = new ArrayList<>();
  private final Map<String, List<SignalDraft>> byName = new HashMap<>();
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
    for (Statement statement : outline.signalComments) {
      readComment(statement.words());
    }
    for (SignalDraft draft : drafts) {
      if (draft.isMultiplexer && draft.ranges.isEmpty()) {
        multiplexers.add(draft);
      }
    }
    List<Signal> signals = new ArrayList<>();
    for (SignalDraft draft : drafts) {
      try {
        if (!draft.spoiled) {
          signals.add(build(draft, 0));
        }
      } catch (Malformed e) {
        flaws.add(new Flaw(file, draft.line, draft.name, e.problem()));
      }
    }
    return new Message(outline, signals, flaws, ambiguities());
  }

  private void readSignal(Statement statement) {
    SignalDraft draft = null;
    try {
      Cursor words = statement.words();
      draft = new SignalDraft(statement.line, words.name());
      draft.readLayout(words);
    } catch (Malformed e) {
      note(statement, draft, e, true);
    }
    if (draft == null) {
      return;
    }
    List<SignalDraft> namesakes = named(draft.name);
    if (namesakes.isEmpty()) {
      byName.put(draft.name, new ArrayList<>(List.of(draft)));
      drafts.add(draft);
      return;
    }
    try {
      addNamesake(draft, namesakes);
    } catch (Malformed e) {
      note(statement, draft, e, true);
      for (SignalDraft namesake : namesakes) {
        namesake.spoiled = true;
      }
    }
  }

  /** Some files repeat a signal under each multiplexer value that has it. */
  private void addNamesake(SignalDraft draft, List<SignalDraft> namesakes) throws Malformed {
    int count = 0;
    for (SignalDraft other : namesakes) {
      if (draft.spoiled || other.spoiled || !other.excludes(draft)) {
        throw new Malformed("line " + other.line + " has a signal of the same name");
      }
      count += other.ranges.size() / 2;
    }
    if (count == MAX_SIGNALS_OF_ONE_NAME) {
      throw new Malformed("more than " + MAX_SIGNALS_OF_ONE_NAME + " signals have this name");
    }
    for (SignalDraft other : namesakes) {
      if (other.hasLayoutOf(draft)) {
        other.ranges.addAll(draft.ranges);
        return;
      }
    }
    namesakes.get(0).sharesName = true;
    draft.sharesName = true;
    namesakes.add(draft);
    drafts.add(draft);
  }

  private List<Flaw> ambiguities() {
    List<Flaw> found = new ArrayList<>();
    for (SignalDraft draft : drafts) {
      if (draft.sharesName && !draft.spoiled && named(draft.shortName).indexOf(draft) == 0) {
        String problem =
            "its layout depends on the multiplexer's value; name one, as in "
                + draft.nameWithMultiplexerValue();
        found.add(new Flaw(file, draft.line, draft.name, problem));
      }
    }
    return found;
  }

  private List<SignalDraft> named(String shortName) {
    return byName.getOrDefault(shortName, List.of());
  }

  private void readComment(Cursor words) {
    try {
      words.name();
      words.raw();
      List<SignalDraft> subjects = named(words.name());
      String comment = words.comment();
      for (SignalDraft draft : subjects) {
        draft.comment = comment;
      }
    } catch (Malformed e) {
      // A comment changes no value, so one that cannot be placed is no flaw.
    }
  }

  private void readRemark(Statement statement) {
    try {
      // Editors leave the remarks of a deleted signal behind, and those find no signal here.
      for (SignalDraft draft : named(atSignalName(statement).name())) {
        if (!draft.spoiled) {
          apply(statement, draft);
        }
      }
    } catch (Malformed e) {
      note(statement, null, e, false);
    }
  }

  private static Cursor atSignalName(Statement statement) throws Malformed {
    Cursor words = statement.words();
    if (statement.kind == Statement.Kind.SIGNAL_NAME) {
      words.name();
    }
    words.raw();
    return words;
  }

  private void apply(Statement statement, SignalDraft draft) {
    Statement.Kind kind = statement.kind;
    try {
      Cursor words = atSignalName(statement);
      words.name();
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
    List<SignalDraft> found =
        draft.multiplexerName == null ? multiplexers : named(draft.multiplexerName);
    if (found.size() != 1 || found.get(0).spoiled) {
      throw new Malformed("its multiplexer is missing or has a flaw");
    }
    return found.get(0);
  }
}

package ecall.ivs.cli.msd;

import ecall.vehicle.text.TextStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the MSDs in the input of {@code ivs msd decode}: one in binary, a SIP trace, or lines of
 * hex, Base64, AT commands and hex dumps. A bad one is reported with its line, and the rest go on.
 */
final class MsdInput {
  private static final int MAX_BINARY_BYTES = 1 << 16;
  private static final int MAX_TRACE_MIB = 16;
  private static final int SAMPLE_BYTES = 1 << 16;

  private final Batch batch;
  private final boolean base64;
  private final Consumer<byte[]> sink;
  private @Nullable HexDump dump;
  private long dumpLine;

  /** The sink refuses an MSD with an {@link IllegalArgumentException}. */
  MsdInput(Batch batch, boolean base64, Consumer<byte[]> sink) {
    this.batch = batch;
    this.base64 = base64;
    this.sink = sink;
  }

  /** A binary MSD starts with its version, and no text starts with so low a code. */
  static boolean startsBinaryMsd(int firstByte) {
    return firstByte > 0 && firstByte < '\t';
  }

  /** Reads the command line's words, in which a line end parts MSDs only in a hex dump. */
  void readArgument(String text) {
    if (!base64 && HexDump.startsAt(text.strip().lines().findFirst().orElse(""))) {
      List<String> lines = text.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        readLine(lines.get(i), i + 1L);
      }
      endDump();
    } else {
      readText(text);
    }
  }

  /** Reads the batch's file or standard input. */
  void readStream() throws IOException {
    try (PushbackInputStream raw = new PushbackInputStream(batch.open())) {
      int first = raw.read();
      if (first >= 0) {
        raw.unread(first);
      }
      if (startsBinaryMsd(first)) {
        sink.accept(
            readAll(raw, MAX_BINARY_BYTES, "over " + MAX_BINARY_BYTES + " bytes are not one MSD"));
        return;
      }
      PushbackInputStream in = new PushbackInputStream(new TextStream(raw), SAMPLE_BYTES);
      if (SipTrace.isIn(peek(in))) {
        readTrace(
            readAll(
                in, MAX_TRACE_MIB << 20, "a SIP trace may have " + MAX_TRACE_MIB + " MiB at most"),
            0);
      } else {
        batch.forEachLine(in, this::readLine);
        endDump();
      }
    }
  }

  /** The first line and whatever else is at hand, which all stays to be read. */
  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] sample = new byte[SAMPLE_BYTES];
    int length = 0;
    boolean hasLine = false;
    while (length < sample.length && (!hasLine || in.available() > 0)) {
      int count = in.read(sample, length, sample.length - length);
      if (count < 0) {
        break;
      }
      for (int end = length + count; length < end; length++) {
        hasLine |= sample[length] == '\n' || sample[length] == '\r';
      }
    }
    in.unread(sample, 0, length);
    return Arrays.copyOf(sample, length);
  }

  private static byte[] readAll(InputStream in, int limit, String refusal) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new IllegalArgumentException(refusal);
    }
    return bytes;
  }

  /** A trace inside a hex dump is reported at the dump's line; else that is 0. */
  private void readTrace(byte[] trace, long outerLine) {
    List<SipTrace.Body> bodies = SipTrace.bodies(trace);
    if (bodies.isEmpty()) {
      throw new IllegalArgumentException(
          "this SIP trace has no body of the type application/EmergencyCallData.eCall.MSD");
    }
    for (SipTrace.Body body : bodies) {
      attempt(outerLine > 0 ? outerLine : body.line(), () -> sink.accept(body.octets()));
    }
  }

  private void readLine(String line, long number) {
    if (dump != null && dump.add(line)) {
      return;
    }
    endDump();
    if (!base64 && HexDump.startsAt(line)) {
      dump = new HexDump();
      dump.add(line);
      dumpLine = number;
    } else if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
      attempt(number, () -> readText(line));
    }
  }

  private void endDump() {
    HexDump ended = dump;
    dump = null;
    if (ended != null) {
      attempt(dumpLine, () -> readDumped(ended.octets()));
    }
  }

  /** A dump may be of the MSD alone, or of the whole packet. */
  private void readDumped(byte[] octets) {
    if (SipTrace.isIn(octets)) {
      readTrace(octets, dumpLine);
    } else {
      sink.accept(octets);
    }
  }

  private void readText(String text) {
    if (base64) {
      sink.accept(PastedMsd.fromBase64(text));
    } else {
      PastedMsd.fromHex(text).forEach(sink);
    }
  }

  private void attempt(long line, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      batch.refuse(line, e.getMessage());
    }
  }
}

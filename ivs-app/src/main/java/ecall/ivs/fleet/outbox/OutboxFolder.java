package ecall.ivs.fleet.outbox;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Outbox} on the disk: a ledger, and one file for each event. A file appears whole or not
 * at all. One thread uses it.
 */
public final class OutboxFolder {
  private static final String LEDGER = "ledger";
  private static final String EVENT = ".event";
  private static final String PARTIAL = "partial";
  private static final Object ABSENT = new Object();

  private final Path folder;
  // The device and inode of the folder that was read; ABSENT if there was none.
  private @Nullable Object readFrom;

  public OutboxFolder(Path stateDir) {
    folder = stateDir.resolve("outbox");
  }

  public Path path() {
    return folder;
  }

  /**
   * Reads the folder if it is not the one that was read last, as after a late mount, and then
   * brings it up to date. With nothing to change, it writes nothing. {@code sendable} runs as soon
   * as more events may be sent.
   */
  public void update(Outbox outbox, boolean last, Runnable sendable) throws IOException {
    Object identity = identity();
    if (!identity.equals(readFrom)) {
      restore(outbox);
      readFrom = identity;
      sendable.run();
    }
    Outbox.Changes changes = outbox.changes(last);
    Ledger ledger = changes.ledger();
    try {
      // Erasing comes first: it works on a full disk.
      for (long file : changes.erase()) {
        Files.deleteIfExists(eventFile(file));
      }
      if (ledger != null) {
        write(folder.resolve(LEDGER), OutboxFormat.encode(ledger));
        sync(folder);
        outbox.ledgerSaved(ledger);
        ledger = null;
        sendable.run();
      }
      for (StoredEvent event : changes.write()) {
        write(eventFile(event.file()), OutboxFormat.encode(event));
      }
      if (!changes.erase().isEmpty() || !changes.write().isEmpty()) {
        sync(folder);
      }
    } catch (IOException e) {
      outbox.notSaved(new Outbox.Changes(changes.erase(), ledger, changes.write()));
      throw e;
    }
  }

  /** Erases the folder, if there is one. */
  public void erase() throws IOException {
    if (Files.isDirectory(folder)) {
      for (Path file : list()) {
        Files.delete(file);
      }
      Files.delete(folder);
      sync(folder.resolve("..").normalize().toAbsolutePath());
    }
  }

  private Object identity() {
    try {
      Object key = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
      return key != null ? key : folder;
    } catch (IOException e) {
      return ABSENT;
    }
  }

  private void restore(Outbox outbox) throws IOException {
    List<StoredEvent> events = new ArrayList<>();
    List<Long> damaged = new ArrayList<>();
    Set<Long> files = new TreeSet<>();
    for (Path path : Files.isDirectory(folder) ? list() : List.<Path>of()) {
      long file = number(path);
      if (file > 0) {
        files.add(file);
      } else if (path.endsWith(PARTIAL)) {
        Files.delete(path);
      }
    }
    for (long file : files) {
      try {
        events.add(OutboxFormat.event(file, read(eventFile(file))));
      } catch (IOException e) {
        damaged.add(file);
      }
    }
    outbox.restore(readLedger(), events, damaged);
  }

  private @Nullable Ledger readLedger() {
    try {
      return OutboxFormat.ledger(read(folder.resolve(LEDGER)));
    } catch (IOException e) {
      return null;
    }
  }

  private List<Path> list() throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path file : stream) {
        files.add(file);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e);
    }
    return files;
  }

  private Path eventFile(long file) {
    return folder.resolve(file + EVENT);
  }

  private static long number(Path path) {
    String name = String.valueOf(path.getFileName());
    try {
      return name.endsWith(EVENT) ? Long.parseLong(name, 0, name.length() - EVENT.length(), 10) : 0;
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private static byte[] read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(OutboxFormat.MAX_FILE_OCTETS);
    }
  }

  private void write(Path file, byte[] octets) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, asFileAttribute(fromString("rwx------")));
      readFrom = identity();
      sync(folder.resolve(".."));
    }
    Path partial = folder.resolve(PARTIAL);
    Files.deleteIfExists(partial);
    try {
      try (FileChannel out =
          FileChannel.open(
              partial, Set.of(CREATE_NEW, WRITE), asFileAttribute(fromString("rw-------")))) {
        for (ByteBuffer rest = ByteBuffer.wrap(octets); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(false);
      }
      Files.move(partial, file, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(partial);
      throw e;
    }
  }

  private static void sync(Path directory) throws IOException {
    try (FileChannel channel = FileChannel.open(directory)) {
      channel.force(true);
    }
  }
}

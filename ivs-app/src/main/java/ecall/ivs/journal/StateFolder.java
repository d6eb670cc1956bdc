package ecall.ivs.journal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The real {@code state_dir}. Only the unit's user can read its files. */
public final class StateFolder implements Disk, AutoCloseable {
  private static final String LOCK = "lock";
  private static final long MIN_FREE_BYTES = 16 << 10;

  /** A file that is held open, with its device and inode. */
  private static final class Held {
    final FileChannel channel;
    final Object key;

    Held(FileChannel channel, Object key) {
      this.channel = channel;
      this.key = key;
    }
  }

  private final Path folder;
  private @Nullable Held lock;
  private @Nullable Held written;

  public StateFolder(Path folder) {
    this.folder = folder;
  }

  @Override
  public boolean claim() throws IOException {
    if (lock != null && lock.key.equals(keyOf(LOCK))) {
      return true;
    }
    if (!Files.isDirectory(folder)) {
      create();
    }
    Held earlier = lock;
    Held opened = open(LOCK);
    try {
      lock = opened.channel.tryLock() == null ? null : opened;
    } catch (OverlappingFileLockException e) {
      lock = null;
    } finally {
      close(lock == opened ? null : opened);
      close(earlier);
    }
    return lock != null;
  }

  private void create() throws IOException {
    if (Files.exists(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    try {
      Files.createDirectories(folder);
      // The group may pass through, to the control socket.
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x---"));
    } catch (AccessDeniedException e) {
      throw new IOException(folder + " may not be made by this user", e);
    }
  }

  @Override
  public void check() throws IOException {
    if (!Files.isWritable(folder)) {
      throw new IOException(folder + " is read-only");
    }
    if (folder.toFile().getUsableSpace() < MIN_FREE_BYTES) {
      throw new IOException("the disk of " + folder + " is full");
    }
  }

  private @Nullable Object keyOf(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file)
        ? Files.readAttributes(file, BasicFileAttributes.class).fileKey()
        : null;
  }

  private Held open(String name) throws IOException {
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(name),
              Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return new Held(channel, Objects.requireNonNullElse(keyOf(name), channel));
    } catch (AccessDeniedException e) {
      throw new IOException(e.getFile() + " may not be written by this user", e);
    }
  }

  @Override
  public byte @Nullable [] read(String name, int maxBytes) throws IOException {
    Path file = folder.resolve(name);
    try {
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        return new byte[] {'?'}; // It is no journal, and a pipe would never open.
      }
      try (InputStream in = Files.newInputStream(file)) {
        return in.readNBytes(maxBytes);
      }
    } catch (NoSuchFileException e) {
      return null;
    } catch (AccessDeniedException e) {
      throw new IOException(file + " may not be read by this user", e);
    }
  }

  @Override
  public void write(String name, int offset, byte[] bytes) throws IOException {
    if (lock == null || !lock.key.equals(keyOf(LOCK))) {
      throw new IOException(folder + " has been replaced, and has not been read yet");
    }
    Held earlier = written;
    Held file = earlier != null && earlier.key.equals(keyOf(name)) ? earlier : open(name);
    written = file;
    try {
      // A hole before the offset would need free space when it is written.
      long size = file.channel.size();
      writeFully(file.channel, size, new byte[(int) Math.max(0, offset - size)]);
      writeFully(file.channel, offset, bytes);
      file.channel.force(true);
      if (file != earlier) {
        syncFolder();
      }
    } finally {
      if (earlier != null && file != earlier) {
        blank(earlier);
      }
    }
  }

  private static void writeFully(FileChannel file, long offset, byte[] bytes) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      file.write(rest, offset + rest.position());
    }
  }

  /** A file that a mount has hidden would never be erased, and would be read at the next boot. */
  private static void blank(Held hidden) {
    try (FileChannel channel = hidden.channel) {
      channel.truncate(0).force(true);
    } catch (IOException e) {
      // Its disk has gone.
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    forgetWritten(from);
    Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    syncFolder();
  }

  @Override
  public void delete(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.exists(file)) {
      forgetWritten(name);
      Files.delete(file);
      syncFolder();
    }
  }

  private void forgetWritten(String name) throws IOException {
    if (written != null && written.key.equals(keyOf(name))) {
      close(written);
      written = null;
    }
  }

  private void syncFolder() throws IOException {
    try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
      entries.force(true);
    }
  }

  @Override
  public void close() throws IOException {
    close(written);
    close(lock);
    written = null;
    lock = null;
  }

  private static void close(@Nullable Held held) throws IOException {
    if (held != null) {
      held.channel.close();
    }
  }
}

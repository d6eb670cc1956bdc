package ecall.ivs.journal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The real {@code state_dir}. Only the unit's user can read its files. */
final class StateFolder implements Disk, AutoCloseable {
  private static final long MIN_FREE_BYTES = 16 << 10;

  private final Path folder;
  private @Nullable FileChannel lock;

  StateFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Makes the folder if it is missing, and locks it for as long as this process lives.
   *
   * @return false if another unit has it
   */
  boolean claim() throws IOException {
    if (!Files.isDirectory(folder)) {
      close();
      create();
    }
    if (lock != null) {
      return true;
    }
    FileChannel channel = open("lock");
    try {
      lock = channel.tryLock() == null ? null : channel;
    } catch (OverlappingFileLockException e) {
      lock = null;
    } finally {
      if (lock == null) {
        channel.close();
      }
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

  /** Finds out, without writing, whether a write would fail. */
  void check() throws IOException {
    mustClaim();
    if (!Files.isWritable(folder)) {
      throw new IOException(folder + " is read-only");
    }
    if (folder.toFile().getUsableSpace() < MIN_FREE_BYTES) {
      throw new IOException("the disk of " + folder + " is full");
    }
  }

  private void mustClaim() throws IOException {
    if (!claim()) {
      throw new IOException(folder + " is in use by another unit");
    }
  }

  private FileChannel open(String name) throws IOException {
    try {
      return FileChannel.open(
          folder.resolve(name),
          Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } catch (AccessDeniedException e) {
      throw new IOException(e.getFile() + " may not be written by this user", e);
    }
  }

  @Override
  public byte @Nullable [] read(String name, int maxBytes) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return null;
    }
    if (!Files.isRegularFile(file)) {
      return new byte[0]; // Foreign, like any other that is no journal. A pipe would never open.
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(maxBytes);
    } catch (AccessDeniedException e) {
      throw new IOException(file + " may not be read by this user", e);
    }
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    mustClaim();
    delete(name);
    try (FileChannel file = open(name)) {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        file.write(rest);
      }
      file.force(true);
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    syncFolder();
  }

  @Override
  public void delete(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.exists(file)) {
      Files.delete(file);
      syncFolder();
    }
  }

  private void syncFolder() throws IOException {
    try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
      entries.force(true);
    }
  }

  @Override
  public void close() throws IOException {
    FileChannel held = lock;
    lock = null;
    if (held != null) {
      held.close();
    }
  }
}

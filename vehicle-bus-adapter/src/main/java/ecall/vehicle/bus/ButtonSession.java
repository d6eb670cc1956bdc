package ecall.vehicle.bus;

import ecall.vehicle.device.Reopener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Reads the wired button. A read cannot time out, so a second thread times the hold. */
final class ButtonSession implements Reopener.Session {
  private final Path device;
  private final WiredButton button;

  ButtonSession(Path device, WiredButton button) {
    this.device = device;
    this.button = button;
  }

  @Override
  public void run() throws IOException {
    ByteBuffer events = WiredButton.newBuffer();
    try (FileChannel channel = open()) {
      opened();
      while (channel.read(events) >= 0) {
        feed(events);
      }
    }
    throw new IOException(device + " was lost");
  }

  private FileChannel open() throws IOException {
    if (Files.isRegularFile(device) || Files.isDirectory(device)) {
      throw new IOException(device + " is not an input device");
    }
    try {
      return FileChannel.open(device);
    } catch (NoSuchFileException e) {
      throw new IOException(device + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException(device + " may not be read by this user", e);
    }
  }

  private synchronized void opened() {
    button.opened(System.nanoTime());
    notifyAll();
  }

  private synchronized void feed(ByteBuffer events) {
    button.feed(events, System.nanoTime());
    notifyAll();
  }

  @Override
  public synchronized void failed(Throwable cause) {
    button.lost(Faults.describe(cause));
  }

  /** The second thread's loop. It ends when that thread is interrupted. */
  synchronized void keepTime() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        TimeUnit.NANOSECONDS.timedWait(this, Math.max(1, button.tick(System.nanoTime())));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

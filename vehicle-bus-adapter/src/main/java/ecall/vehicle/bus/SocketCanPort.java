package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.rule.Reception;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tel.schich.javacan.CanChannels;
import tel.schich.javacan.CanFilter;
import tel.schich.javacan.CanSocketOptions;
import tel.schich.javacan.NetworkDevice;
import tel.schich.javacan.RawCanChannel;
import tel.schich.javacan.platform.linux.LinuxNativeOperationException;

/** A raw CAN socket. The kernel passes on only the messages that the rules use. */
final class SocketCanPort implements CanPort {
  // From linux/can.h and linux/can/error.h.
  private static final int EXTENDED_FLAG = 0x80000000;
  private static final int REMOTE_FLAG = 0x40000000;
  private static final int ERROR_FLAG = 0x20000000;
  private static final int CONTROLLER_PROBLEM = 0x004;
  private static final int BUS_OFF = 0x040;
  private static final int RESTARTED = 0x100;
  private static final int LENGTH_AT = 4;
  private static final int DATA_AT = 8;
  private static final int EINTR = 4;
  private static final int ENETDOWN = 100;
  // An interrupt does not end a read, so this is how long a closed bus may keep its socket.
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(10);

  private final String name;
  private final RawCanChannel channel;
  private final FrameSink sink;
  private final ByteBuffer buffer = RawCanChannel.allocateSufficientMemory();
  private final byte[] data = new byte[Frame.MAX_LENGTH];
  private final Frame frame = new Frame();
  private volatile @Nullable String fault;

  private SocketCanPort(String name, RawCanChannel channel, FrameSink sink) {
    this.name = name;
    this.channel = channel;
    this.sink = sink;
  }

  /** With no messages given, every frame is passed on. */
  static CanPort open(String name, List<MessageTraffic> messages, FrameSink sink)
      throws IOException {
    RawCanChannel channel;
    try {
      channel = CanChannels.newRawChannel();
    } catch (LinuxNativeOperationException e) {
      throw new IOException("this system gives no CAN socket: " + e.getErrorString(), e);
    }
    try {
      channel.setOption(CanSocketOptions.FILTER, filters(messages));
      channel.setOption(CanSocketOptions.ERR_FILTER, CONTROLLER_PROBLEM | BUS_OFF | RESTARTED);
      channel.setOption(CanSocketOptions.FD_FRAMES, true);
      channel.setOption(CanSocketOptions.SO_RCVTIMEO, READ_TIMEOUT);
      channel.setOption(CanSocketOptions.SO_RCVBUF, 1 << 20);
      channel.bind(NetworkDevice.lookup(name));
      return new SocketCanPort(name, channel, sink);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw new IOException(name + " does not exist, or is not a CAN interface", e);
    }
  }

  private static CanFilter[] filters(List<MessageTraffic> messages) {
    if (messages.isEmpty() || messages.size() > CanSocketOptions.MAX_FILTERS) {
      return new CanFilter[] {CanFilter.ANY};
    }
    CanFilter[] filters = new CanFilter[messages.size()];
    for (int i = 0; i < filters.length; i++) {
      Reception reception = messages.get(i).reception();
      int id = reception.message().id() | (reception.message().extended() ? EXTENDED_FLAG : 0);
      filters[i] = new CanFilter(id, reception.idMask() | EXTENDED_FLAG | REMOTE_FLAG);
    }
    return filters;
  }

  @Override
  public void read() throws IOException {
    readFrame();
  }

  @Override
  public boolean readWaiting() throws IOException {
    channel.configureBlocking(false);
    try {
      return readFrame();
    } finally {
      channel.configureBlocking(true);
    }
  }

  private boolean readFrame() throws IOException {
    try {
      channel.readUnsafe(buffer.clear());
    } catch (LinuxNativeOperationException e) {
      if (e.mayTryAgain() || e.getErrorNumber() == EINTR) {
        return false;
      }
      boolean down = e.getErrorNumber() == ENETDOWN;
      throw new IOException(name + (down ? " is down" : " was lost: " + e.getErrorString()), e);
    }
    int id = buffer.getInt(0);
    if ((id & ERROR_FLAG) != 0) {
      sink.error();
      if ((id & (BUS_OFF | RESTARTED)) != 0) {
        fault = (id & BUS_OFF) != 0 ? name + " is bus-off" : null;
      }
    } else if ((id & REMOTE_FLAG) == 0) {
      fault = null;
      deliver(id & Frame.MAX_EXTENDED_ID, (id & EXTENDED_FLAG) != 0);
    }
    return true;
  }

  private void deliver(int id, boolean extended) {
    int length = Math.min(buffer.get(LENGTH_AT) & 0xFF, buffer.limit() - DATA_AT);
    buffer.get(DATA_AT, data, 0, length);
    frame.set(extended ? id : id & Frame.MAX_STANDARD_ID, extended, data, length);
    sink.frame(frame);
  }

  @Override
  public @Nullable String fault() {
    return fault;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

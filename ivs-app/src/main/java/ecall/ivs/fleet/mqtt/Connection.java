package ecall.ivs.fleet.mqtt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import ecall.ivs.time.Clocks;
import java.io.IOException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttPingSender;
import org.eclipse.paho.client.mqttv3.internal.ClientComms;
import org.eclipse.paho.client.mqttv3.logging.LoggerFactory;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One MQTT 3.1.1 connection through Paho, used once. One thread opens it and calls it; each call
 * waits for the broker's answer, up to the time-out. Any thread may {@link #close} it, which ends
 * those waits and all of Paho's threads.
 */
public final class Connection implements AutoCloseable {
  /** A longer payload reaches a receiver cut short, but still longer than this. */
  public static final int MAX_PAYLOAD_OCTETS = 16 * 1024;

  // Room for the longest topic. A client that subscribes to nothing gets only acknowledgements.
  private static final int MAX_MESSAGE_OCTETS = 66 * 1024 + MAX_PAYLOAD_OCTETS;
  private static final int MAX_ANSWER_OCTETS = 16;
  // Paho's reader, writer and dispatcher, and one that only connects and disconnects.
  private static final int PAHO_THREADS = 4;

  static {
    LoggerFactory.setLogger(SilentPahoLog.class.getName());
  }

  private final Broker broker;
  private final String clientId;
  private final Runnable onChange;
  private final Transport transport;
  private final MqttConnectOptions options = new MqttConnectOptions();
  private final Pings pings = new Pings();
  private final ScheduledThreadPoolExecutor threads;
  private @Nullable BiConsumer<String, byte[]> receiver;
  private @Nullable MqttAsyncClient client;
  private volatile boolean loggedIn;
  private volatile @Nullable LinkException end;

  /** {@code onChange} runs, on any thread, when an answer has come or the connection has ended. */
  public Connection(Broker broker, String clientId, Runnable onChange) {
    this.broker = broker;
    this.clientId = clientId;
    this.onChange = onChange;
    transport = new Transport(broker);
    threads = new ScheduledThreadPoolExecutor(PAHO_THREADS, Connection::daemon);
    threads.setKeepAliveTime(1000, MILLISECONDS);
    threads.allowCoreThreadTimeOut(true);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "mqtt");
    thread.setDaemon(true);
    return thread;
  }

  /** Before opening: sets the last will. */
  public void will(String topic, byte[] payload, boolean retained) {
    options.setWill(topic, payload, 1, retained);
  }

  /** Before opening: takes each topic and payload. A message is acknowledged once that returns. */
  public void receive(boolean keepSession, BiConsumer<String, byte[]> messages) {
    options.setCleanSession(!keepSession);
    receiver = messages;
  }

  /** Connects and logs in. Certificates must be valid at {@code utcMs}. */
  public void open(long utcMs) throws LinkException {
    try {
      Login.fill(options, broker);
      int limit = receiver == null ? MAX_ANSWER_OCTETS : MAX_MESSAGE_OCTETS;
      options.setSocketFactory(
          new ConnectedSocketFactory(transport.open(utcMs), limit, this::broke));
      // The socket is already connected, so Paho's address is never used.
      client =
          new MqttAsyncClient("tcp://127.0.0.1", clientId, new MemoryPersistence(), pings, threads);
      client.setCallback(new Callback());
      Answer answer = new Answer();
      client.connect(options, null, answer);
      answer.await();
      loggedIn = true;
    } catch (IOException | MqttException e) {
      throw fail(e);
    }
  }

  /** Whether the broker's port was reached, whatever came of it. */
  public boolean reachedBroker() {
    return transport.reachedBroker();
  }

  /**
   * Whether it ended because the broker refused or hung up, and not for an outage or a time-out.
   */
  public boolean wasRejected() {
    return transport.reachedBroker() && !transport.timedOut();
  }

  /** Publishes at QoS 1, and returns once the broker has acknowledged it. */
  public void publish(String topic, byte[] payload, boolean retained) throws LinkException {
    startPublish(topic, payload, retained).await();
  }

  /** Publishes at QoS 1, and does not wait for the acknowledgement. */
  public Answer startPublish(String topic, byte[] payload, boolean retained) throws LinkException {
    try {
      Answer answer = new Answer();
      client().publish(topic, payload, 1, retained, null, answer);
      return answer;
    } catch (MqttException e) {
      throw fail(e);
    }
  }

  /** Subscribes at QoS 1. */
  public void subscribe(String filter) throws LinkException {
    try {
      Answer answer = new Answer();
      IMqttToken token = client().subscribe(filter, 1, null, answer);
      answer.await();
      if (token.getGrantedQos()[0] != 1) {
        throw fail(LinkException.refused("the broker refused " + filter + " at QoS 1"));
      }
    } catch (MqttException e) {
      throw fail(e);
    }
  }

  /** Pings if that is due, and returns in how many milliseconds to call again. */
  public long keepAlive() throws LinkException {
    try {
      if (pings.dueInMs() <= 0) {
        client().checkPing(null, null);
      }
    } catch (MqttException e) {
      throw fail(e);
    }
    client();
    return Math.max(1, pings.dueInMs());
  }

  /** Sends DISCONNECT, so that the broker discards the will, and closes. */
  public void disconnect() {
    try {
      client().disconnect(200).waitForCompletion(400);
    } catch (LinkException | MqttException e) {
      // Then the will says that the client has gone.
    }
    close();
  }

  @Override
  public void close() {
    fail(LinkException.outage("the connection was closed"));
  }

  private MqttAsyncClient client() throws LinkException {
    LinkException reason = end;
    if (reason != null || client == null) {
      throw reason != null ? reason : LinkException.outage("the connection is not open");
    }
    return client;
  }

  private void broke(IOException failure) {
    fail(failure);
  }

  /** Ends the connection, and returns the first reason that it was given. */
  private LinkException fail(Throwable failure) {
    LinkException reason;
    synchronized (this) {
      reason = end;
      if (reason != null) {
        return reason;
      }
      reason = explain(failure);
      end = reason;
      notifyAll();
    }
    // Paho's reader now fails, and stops the rest. Idle threads of the pool time out.
    transport.close();
    onChange.run();
    return reason;
  }

  private LinkException explain(Throwable failure) {
    if (failure instanceof MqttException paho) {
      LinkException refusal = Login.refusal(paho.getReasonCode());
      if (refusal != null) {
        return refusal;
      }
      if (paho.getReasonCode() == MqttException.REASON_CODE_CLIENT_TIMEOUT) {
        return transport.silence();
      }
    }
    IOException io = failure instanceof IOException is ? is : new IOException(failure);
    return transport.explain(io, loggedIn);
  }

  /** The broker's answer to one request. */
  public final class Answer implements IMqttActionListener {
    private final long dueMs = Clocks.monotonicMs() + broker.timeout().toMillis();
    private volatile boolean arrived;

    private Answer() {}

    @Override
    public void onSuccess(IMqttToken token) {
      synchronized (Connection.this) {
        arrived = true;
        Connection.this.notifyAll();
      }
      onChange.run();
    }

    @Override
    public void onFailure(IMqttToken token, Throwable failure) {
      fail(failure);
    }

    public boolean arrived() {
      return arrived;
    }

    /**
     * Returns 0 once it has arrived, and else how long it may still take. Too late is a failure.
     */
    public long check() throws LinkException {
      long leftMs = dueMs - Clocks.monotonicMs();
      if (arrived) {
        return 0;
      }
      if (leftMs <= 0 || end != null) {
        throw noAnswer();
      }
      return leftMs;
    }

    private void await() throws LinkException {
      synchronized (Connection.this) {
        try {
          for (long leftMs;
              !arrived && end == null && (leftMs = dueMs - Clocks.monotonicMs()) > 0; ) {
            Connection.this.wait(leftMs);
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
      if (!arrived) {
        throw noAnswer();
      }
    }

    private LinkException noAnswer() {
      LinkException reason = end;
      return reason != null ? reason : fail(transport.silence());
    }
  }

  private final class Callback implements MqttCallback {
    @Override
    public void connectionLost(Throwable failure) {
      fail(failure);
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      if (receiver != null) {
        receiver.accept(topic, message.getPayload());
      }
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }

  /** Notes when Paho wants to ping. Our own thread sends the ping, so Paho needs no timer. */
  private final class Pings implements MqttPingSender {
    private volatile long dueMs = Clocks.monotonicMs();

    long dueInMs() {
      return dueMs - Clocks.monotonicMs();
    }

    @Override
    public void schedule(long delayMs) {
      // One more, since the clock is cut to whole milliseconds and Paho refuses an early ping.
      dueMs = Clocks.monotonicMs() + delayMs + 1;
    }

    @Override
    public void start() {
      schedule(broker.keepAlive().toMillis());
    }

    @Override
    public void init(ClientComms comms) {}

    @Override
    public void stop() {}
  }
}

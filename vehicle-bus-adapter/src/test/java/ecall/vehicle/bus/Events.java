package ecall.vehicle.bus;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Writes down what a listener hears. */
class Events implements BusListener {
  final List<String> heard = new CopyOnWriteArrayList<>();
  final Map<Part, String> faults = new ConcurrentHashMap<>();

  @Override
  public void crashSet() {
    heard.add("crash");
  }

  @Override
  public void crashCleared() {
    heard.add("cleared");
  }

  @Override
  public void sosPressed() {
    heard.add("pressed");
  }

  @Override
  public void sosHeld() {
    heard.add("held");
  }

  @Override
  public void ignitionChanged(Ignition ignition) {
    heard.add("ignition " + ignition);
  }

  @Override
  public void fault(Part part, String cause) {
    faults.put(part, cause);
  }

  @Override
  public void healed(Part part) {
    faults.remove(part);
  }
}

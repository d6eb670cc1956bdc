/**
 * What a vehicle tells an eCall unit: CAN sources, DBC files, E2E checks, trigger rules, the SOS
 * button and GNSS. It only listens, and it does not log.
 */
// JavaCAN has no module descriptor, and ecall.ivs is built after this module.
@SuppressWarnings({"requires-automatic", "module"})
module ecall.vehicle {
  requires com.fazecast.jSerialComm;
  requires javacan.core;
  requires static org.jspecify;

  exports ecall.vehicle.bus;
  exports ecall.vehicle.can;
  exports ecall.vehicle.dbc;
  exports ecall.vehicle.e2e;
  exports ecall.vehicle.gnss;
  exports ecall.vehicle.rule;
  exports ecall.vehicle.device to
      ecall.ivs;
  exports ecall.vehicle.text to
      ecall.ivs;
}

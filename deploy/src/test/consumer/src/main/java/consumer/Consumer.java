package consumer;

import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import ecall.vehicle.dbc.Dbc;
import java.util.List;

/** Uses each library once, and fails on a wrong result. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws Exception {
    Vin vin = Vin.of("ECALLEXAMPLE02020");
    byte[] octets = Msd.builder().vin(vin).vehicleType(VehicleType.M1).build().encode();
    Dbc dbc = Dbc.parse("car.dbc", "BO_ 1 Airbag: 1 Car\n");
    if (!Msd.decode(octets).vin().equals(vin) || !dbc.messageNames().equals(List.of("Airbag"))) {
      throw new AssertionError("a library gave a wrong result");
    }
  }
}

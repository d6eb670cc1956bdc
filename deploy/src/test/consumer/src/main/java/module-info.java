module consumer {
  requires ecall.msd;
  requires ecall.vehicle;
}

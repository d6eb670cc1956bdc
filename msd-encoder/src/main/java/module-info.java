/** The eCall Minimum Set of Data (EN 15722): its values and its bits. Needs no other library. */
module ecall.msd {
  requires static org.jspecify;

  exports ecall.msd;
}

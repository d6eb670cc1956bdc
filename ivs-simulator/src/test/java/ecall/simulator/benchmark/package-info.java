/**
 * Benchmarks of the packaged unit as a whole process, run by {@code .ci/bench}. Unlike tests, they
 * sleep and they time things. Start with {@link ecall.simulator.benchmark.Run}.
 */
package ecall.simulator.benchmark;

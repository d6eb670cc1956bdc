/**
 * Benchmarks of the packaged unit as a whole process, run by {@code .ci/bench}. Unlike tests, they
 * sleep and they time things. Start with {@link ecall.benchmark.Run}.
 */
package ecall.benchmark;

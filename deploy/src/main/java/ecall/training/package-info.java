/**
 * Finds the classes that {@code ivs run} loads, for the class archive that {@code
 * lib/archive-classes} makes. It ships in {@code ivs.jar}. Start with {@link
 * ecall.training.Training}.
 */
@NullMarked
package ecall.training;

import org.jspecify.annotations.NullMarked;

/**
 * Scripted runs of the bench that check their own outcome. Start with {@link
 * ecall.simulator.story.Story}.
 */
@NullMarked
package ecall.simulator.story;

import org.jspecify.annotations.NullMarked;

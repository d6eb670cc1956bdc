/** What happened on the bench, in order. Start with {@link ecall.simulator.timeline.Timeline}. */
@NullMarked
package ecall.simulator.timeline;

import org.jspecify.annotations.NullMarked;

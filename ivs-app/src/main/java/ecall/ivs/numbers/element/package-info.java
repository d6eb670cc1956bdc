/**
 * The information elements in which a network sends its emergency numbers (TS 24.008, TS 24.301).
 * Start with {@link ecall.ivs.numbers.element.Element}.
 */
@NullMarked
package ecall.ivs.numbers.element;

import org.jspecify.annotations.NullMarked;

/**
 * Public warnings of earthquakes and tsunamis (+CPNER). Start with {@link
 * ecall.ivs.warnings.PublicWarnings}.
 */
@NullMarked
package ecall.ivs.warnings;

import org.jspecify.annotations.NullMarked;

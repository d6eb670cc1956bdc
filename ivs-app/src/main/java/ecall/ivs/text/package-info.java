/** How the unit spells its own values in the log, in JSON and in the configuration. */
@NullMarked
package ecall.ivs.text;

import org.jspecify.annotations.NullMarked;

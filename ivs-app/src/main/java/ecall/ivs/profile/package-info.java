/**
 * A module's own eCall commands, as data. Start with {@code Profile}. {@code config.ProfileFile}
 * reads one, and {@code modem.EcallCommands} runs it.
 */
@NullMarked
package ecall.ivs.profile;

import org.jspecify.annotations.NullMarked;

/**
 * A reader of TOML 1.1 that goes on after a mistake. Start with {@link
 * ecall.ivs.config.toml.TomlReader}.
 *
 * <p>It is on the way to the first dial, where a generated parser costs about as much as the JVM's
 * own start. The tests compare it with tomlj.
 */
@NullMarked
package ecall.ivs.config.toml;

import org.jspecify.annotations.NullMarked;

/**
 * Typed access to the tables of a TOML file, which records mistakes and goes on. Start with {@link
 * ecall.ivs.config.table.Table}.
 */
@NullMarked
package ecall.ivs.config.table;

import org.jspecify.annotations.NullMarked;

/**
 * Reads the configuration file into the settings of each area. Start with {@link
 * ecall.ivs.config.UnitConfig}; {@link ecall.ivs.config.table.Table} is what a section is read
 * from.
 */
@NullMarked
package ecall.ivs.config;

import org.jspecify.annotations.NullMarked;

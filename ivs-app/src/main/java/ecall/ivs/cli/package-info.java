/**
 * The command line. Start with {@link ecall.ivs.cli.Main}. Each family of commands has a package
 * below this one.
 */
@NullMarked
package ecall.ivs.cli;

import org.jspecify.annotations.NullMarked;

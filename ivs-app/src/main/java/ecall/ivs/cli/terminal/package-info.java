/** What all commands share: the {@code --config} option, and input files with progress. */
@NullMarked
package ecall.ivs.cli.terminal;

import org.jspecify.annotations.NullMarked;

/** What all commands share: exit statuses, options and output. */
@NullMarked
package ecall.ivs.cli.terminal;

import org.jspecify.annotations.NullMarked;

/** What all commands share: exit statuses, options and output. */
@NullMarked
package ecall.ivs.terminal;

import org.jspecify.annotations.NullMarked;

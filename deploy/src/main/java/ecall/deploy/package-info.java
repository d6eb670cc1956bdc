/**
 * Build-time generators of the packages' man page, completion, licence notices and bills of
 * materials. None of this ships. Start with {@link ecall.deploy.Generate}.
 */
@NullMarked
package ecall.deploy;

import org.jspecify.annotations.NullMarked;

/**
 * A build step that turns the unit's lambdas into plain classes, because Java takes about 18 ms of
 * each start to link them. It does not ship. Start with {@link ecall.desugar.Desugar}.
 */
@NullMarked
package ecall.desugar;

import org.jspecify.annotations.NullMarked;

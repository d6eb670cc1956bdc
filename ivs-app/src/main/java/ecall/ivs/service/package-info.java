/**
 * The unit as an installed program: its {@link ecall.ivs.service.Version}, and what it tells {@link
 * ecall.ivs.service.Systemd}.
 */
@NullMarked
package ecall.ivs.service;

import org.jspecify.annotations.NullMarked;

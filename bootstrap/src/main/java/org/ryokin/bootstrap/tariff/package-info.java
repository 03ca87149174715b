/** The catalog commands. */
@NullMarked
package org.ryokin.bootstrap.tariff;

import org.jspecify.annotations.NullMarked;

/** Exact numbers, money and shares of a period, and the working by which an amount is reached. */
@NullMarked
package org.ryokin.domain.amount;

import org.jspecify.annotations.NullMarked;

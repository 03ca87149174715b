/** Prices that change by bill month: trade prices, published unit prices, the levy and the subsidy. */
@NullMarked
package org.ryokin.domain.pricing;

import org.jspecify.annotations.NullMarked;

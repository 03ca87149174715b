/** From terms, prices and usage to a bill. {@link org.ryokin.domain.rating.ResolvedPeriod} is the way in. */
@NullMarked
package org.ryokin.domain.rating;

import org.jspecify.annotations.NullMarked;

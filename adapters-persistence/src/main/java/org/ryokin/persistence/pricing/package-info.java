/** A retailer's own prices. */
@NullMarked
package org.ryokin.persistence.pricing;

import org.jspecify.annotations.NullMarked;

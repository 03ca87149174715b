/** Files of prices. */
@NullMarked
package org.ryokin.csv.pricing;

import org.jspecify.annotations.NullMarked;

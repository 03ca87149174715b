/** Routes for monthly prices. */
@NullMarked
package org.ryokin.rest.pricing;

import org.jspecify.annotations.NullMarked;

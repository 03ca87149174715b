/** Quotes over HTTP. */
@NullMarked
package org.ryokin.rest.rating;

import org.jspecify.annotations.NullMarked;

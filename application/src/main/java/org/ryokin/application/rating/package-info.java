/** Quotes, and the explanation of any bill. */
@NullMarked
package org.ryokin.application.rating;

import org.jspecify.annotations.NullMarked;

/** The quote command, and bills as terminal text. */
@NullMarked
package org.ryokin.bootstrap.rating;

import org.jspecify.annotations.NullMarked;

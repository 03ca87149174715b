/** Ranks the plans open to a household by what its readings would have cost. */
@NullMarked
package org.ryokin.application.comparison;

import org.jspecify.annotations.NullMarked;

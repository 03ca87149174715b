/** The physical side of a contract: grid area, capacity and equipment. */
@NullMarked
package org.ryokin.domain.supply;

import org.jspecify.annotations.NullMarked;

/** Routes for readings. */
@NullMarked
package org.ryokin.rest.metering;

import org.jspecify.annotations.NullMarked;

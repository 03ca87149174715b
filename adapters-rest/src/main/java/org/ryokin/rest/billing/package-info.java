/** Routes for billing runs, bills, and the feed of events. */
@NullMarked
package org.ryokin.rest.billing;

import org.jspecify.annotations.NullMarked;

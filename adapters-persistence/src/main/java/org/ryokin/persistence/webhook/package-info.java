/** Subscriptions, their attempts, and who delivers to which. */
@NullMarked
package org.ryokin.persistence.webhook;

import org.jspecify.annotations.NullMarked;

/** Subscriptions over REST, and the calls to their receivers. */
@NullMarked
package org.ryokin.rest.webhook;

import org.jspecify.annotations.NullMarked;

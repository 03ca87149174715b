/** Calls back offices with events, by the Standard Webhooks specification. */
@NullMarked
package org.ryokin.application.webhook;

import org.jspecify.annotations.NullMarked;

/** The feed of events. */
@NullMarked
package org.ryokin.rest.event;

import org.jspecify.annotations.NullMarked;

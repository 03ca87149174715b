/** The feed of events that back offices follow: a view of the audit log. */
@NullMarked
package org.ryokin.application.event;

import org.jspecify.annotations.NullMarked;

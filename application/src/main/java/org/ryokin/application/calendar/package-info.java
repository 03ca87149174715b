/** Grid operators' reading calendars, as they are read and stored. */
@NullMarked
package org.ryokin.application.calendar;

import org.jspecify.annotations.NullMarked;

/** Grid operators' tables of reading dates. */
@NullMarked
package org.ryokin.csv.calendar;

import org.jspecify.annotations.NullMarked;

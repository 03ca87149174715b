/** Another system's bills in, and the detail of their reconciliation out. */
@NullMarked
package org.ryokin.csv.reconciliation;

import org.jspecify.annotations.NullMarked;

/** The export of invoices. */
@NullMarked
package org.ryokin.csv.invoice;

import org.jspecify.annotations.NullMarked;

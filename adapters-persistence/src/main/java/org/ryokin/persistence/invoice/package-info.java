/** Invoices, and the bills that wait for one. */
@NullMarked
package org.ryokin.persistence.invoice;

import org.jspecify.annotations.NullMarked;

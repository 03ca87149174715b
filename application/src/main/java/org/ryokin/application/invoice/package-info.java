/** Issuing, keeping and finding invoices. */
@NullMarked
package org.ryokin.application.invoice;

import org.jspecify.annotations.NullMarked;

/** Routes for invoices. */
@NullMarked
package org.ryokin.rest.invoice;

import org.jspecify.annotations.NullMarked;

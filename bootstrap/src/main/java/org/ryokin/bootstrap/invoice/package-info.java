/** The command for invoices. */
@NullMarked
package org.ryokin.bootstrap.invoice;

import org.jspecify.annotations.NullMarked;

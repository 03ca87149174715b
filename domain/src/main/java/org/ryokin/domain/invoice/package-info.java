/** What the consumption tax law asks of an invoice. */
@NullMarked
package org.ryokin.domain.invoice;

import org.jspecify.annotations.NullMarked;

/** What an invoice says, and what the consumption tax law asks of it. */
@NullMarked
package org.ryokin.domain.invoice;

import org.jspecify.annotations.NullMarked;

/** Ledgers, mandates and debit requests. */
@NullMarked
package org.ryokin.persistence.receivables;

import org.jspecify.annotations.NullMarked;

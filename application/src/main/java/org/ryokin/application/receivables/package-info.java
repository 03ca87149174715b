/** Ledgers, payments and refunds, and what is overdue. */
@NullMarked
package org.ryokin.application.receivables;

import org.jspecify.annotations.NullMarked;

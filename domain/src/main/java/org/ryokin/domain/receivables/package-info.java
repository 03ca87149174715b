/** What each contract owes: its ledger, late interest, and the accounts that are debited. */
@NullMarked
package org.ryokin.domain.receivables;

import org.jspecify.annotations.NullMarked;

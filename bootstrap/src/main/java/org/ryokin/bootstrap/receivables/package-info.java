/** Commands for ledgers, direct debit and statements. */
@NullMarked
package org.ryokin.bootstrap.receivables;

import org.jspecify.annotations.NullMarked;

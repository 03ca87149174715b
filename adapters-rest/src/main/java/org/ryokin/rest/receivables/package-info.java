/** Routes for ledgers, payments, direct debit and statements. */
@NullMarked
package org.ryokin.rest.receivables;

import org.jspecify.annotations.NullMarked;

/** Accounts in tables. */
@NullMarked
package org.ryokin.csv.account;

import org.jspecify.annotations.NullMarked;

/** Accounts in PostgreSQL. */
@NullMarked
package org.ryokin.persistence.account;

import org.jspecify.annotations.NullMarked;

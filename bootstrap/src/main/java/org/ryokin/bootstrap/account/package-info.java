/** The commands for accounts. */
@NullMarked
package org.ryokin.bootstrap.account;

import org.jspecify.annotations.NullMarked;

/** Accounts, and which contracts each pays for. */
@NullMarked
package org.ryokin.application.account;

import org.jspecify.annotations.NullMarked;

/** The routes of accounts. */
@NullMarked
package org.ryokin.rest.account;

import org.jspecify.annotations.NullMarked;

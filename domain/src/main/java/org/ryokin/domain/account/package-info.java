/** Who pays, where papers go, and how they pay. */
@NullMarked
package org.ryokin.domain.account;

import org.jspecify.annotations.NullMarked;

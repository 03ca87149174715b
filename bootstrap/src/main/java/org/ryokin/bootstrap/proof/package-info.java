/** Commands that prove stored bills. */
@NullMarked
package org.ryokin.bootstrap.proof;

import org.jspecify.annotations.NullMarked;

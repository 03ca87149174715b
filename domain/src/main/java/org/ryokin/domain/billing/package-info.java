/** Issued bills, and when one is too odd to issue unseen. */
@NullMarked
package org.ryokin.domain.billing;

import org.jspecify.annotations.NullMarked;

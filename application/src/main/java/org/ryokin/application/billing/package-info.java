/** Billing runs, the bills that they issue, and those that they cannot. */
@NullMarked
package org.ryokin.application.billing;

import org.jspecify.annotations.NullMarked;

/** Files of bills. */
@NullMarked
package org.ryokin.csv.billing;

import org.jspecify.annotations.NullMarked;

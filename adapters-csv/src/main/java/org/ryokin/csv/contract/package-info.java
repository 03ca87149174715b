/** Files of contracts. */
@NullMarked
package org.ryokin.csv.contract;

import org.jspecify.annotations.NullMarked;

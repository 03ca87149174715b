/** Files of payments and receivables. */
@NullMarked
package org.ryokin.csv.receivables;

import org.jspecify.annotations.NullMarked;

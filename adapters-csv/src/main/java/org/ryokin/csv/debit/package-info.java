/** The banks' direct-debit files (全銀). */
@NullMarked
package org.ryokin.csv.debit;

import org.jspecify.annotations.NullMarked;

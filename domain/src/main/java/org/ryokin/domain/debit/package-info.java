/** Direct debit (口座振替): what the bank may be asked for. */
@NullMarked
package org.ryokin.domain.debit;

import org.jspecify.annotations.NullMarked;

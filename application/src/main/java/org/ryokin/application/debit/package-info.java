/** Direct debit (預金口座振替): mandates, requests to the bank, and its results. */
@NullMarked
package org.ryokin.application.debit;

import org.jspecify.annotations.NullMarked;

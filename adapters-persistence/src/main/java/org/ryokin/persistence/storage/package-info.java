/** Connections, transactions, locks and bulk writing. */
@NullMarked
package org.ryokin.persistence.storage;

import org.jspecify.annotations.NullMarked;

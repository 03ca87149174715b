/** Tariffs in print. */
@NullMarked
package org.ryokin.documents.tariff;

import org.jspecify.annotations.NullMarked;

/** Tariffs as data: plan versions composed of sealed rule types, the general terms that they share, and their sources. */
@NullMarked
package org.ryokin.domain.tariff;

import org.jspecify.annotations.NullMarked;

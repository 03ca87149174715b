/** Tariffs as data: plan versions composed of sealed rule types, the shared terms they lean on, and their sources. */
@NullMarked
package org.ryokin.domain.tariff;

import org.jspecify.annotations.NullMarked;

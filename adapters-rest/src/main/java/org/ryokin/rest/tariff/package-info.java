/** Routes for the catalog and quotes. */
@NullMarked
package org.ryokin.rest.tariff;

import org.jspecify.annotations.NullMarked;

/** The tariff catalog as YAML files: those shipped in this module, and a retailer's own. */
@NullMarked
package org.ryokin.catalog;

import org.jspecify.annotations.NullMarked;

/** The catalog's port, and what is shown of it. */
@NullMarked
package org.ryokin.application.tariff;

import org.jspecify.annotations.NullMarked;

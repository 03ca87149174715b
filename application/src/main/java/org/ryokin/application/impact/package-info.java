/** What a draft tariff would have done to stored usage. */
@NullMarked
package org.ryokin.application.impact;

import org.jspecify.annotations.NullMarked;

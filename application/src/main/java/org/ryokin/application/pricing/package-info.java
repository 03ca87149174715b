/** Monthly prices: their documents, ports and use cases. */
@NullMarked
package org.ryokin.application.pricing;

import org.jspecify.annotations.NullMarked;

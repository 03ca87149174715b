/** Routes for imports and reconciliations, which run as jobs. */
@NullMarked
package org.ryokin.rest.files;

import org.jspecify.annotations.NullMarked;

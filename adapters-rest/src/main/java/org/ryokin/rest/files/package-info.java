/** Routes for jobs: imports, reconciliations, verifications, impacts and exports. */
@NullMarked
package org.ryokin.rest.files;

import org.jspecify.annotations.NullMarked;

/** What was believed of the catalog when, and the correction of versions that bills have used. */
@NullMarked
package org.ryokin.application.history;

import org.jspecify.annotations.NullMarked;

/** What every business area shares: bilingual words, runs of days, and refusals. */
@NullMarked
package org.ryokin.domain.common;

import org.jspecify.annotations.NullMarked;

/** Bills, runs, and the list of work. */
@NullMarked
package org.ryokin.persistence.billing;

import org.jspecify.annotations.NullMarked;

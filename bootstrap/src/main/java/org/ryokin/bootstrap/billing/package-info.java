/** The commands that bill, and that see to bills which are pending. */
@NullMarked
package org.ryokin.bootstrap.billing;

import org.jspecify.annotations.NullMarked;

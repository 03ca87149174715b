/** The commands that issue and explain bills, and that list and release pending ones. */
@NullMarked
package org.ryokin.bootstrap.billing;

import org.jspecify.annotations.NullMarked;

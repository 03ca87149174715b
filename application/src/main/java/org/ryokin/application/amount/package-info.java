/** Numbers and workings, put into words. */
@NullMarked
package org.ryokin.application.amount;

import org.jspecify.annotations.NullMarked;

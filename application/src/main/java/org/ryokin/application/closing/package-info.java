/** Whether a customer has left and is owed, and owes, nothing. */
@NullMarked
package org.ryokin.application.closing;

import org.jspecify.annotations.NullMarked;

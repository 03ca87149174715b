/** Who may call the API, and calls that are safe to repeat. */
@NullMarked
package org.ryokin.application.access;

import org.jspecify.annotations.NullMarked;

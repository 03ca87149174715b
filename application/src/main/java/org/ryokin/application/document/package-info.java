/** Documents as plain trees, so that every adapter reads and writes the same fields with the same messages. */
@NullMarked
package org.ryokin.application.document;

import org.jspecify.annotations.NullMarked;

/** The use cases as a whole, and the storage that they need. */
@NullMarked
package org.ryokin.application;

import org.jspecify.annotations.NullMarked;

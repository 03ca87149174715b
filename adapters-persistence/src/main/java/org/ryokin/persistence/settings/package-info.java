/** Stored settings. */
@NullMarked
package org.ryokin.persistence.settings;

import org.jspecify.annotations.NullMarked;

/** The commands for keys and settings. */
@NullMarked
package org.ryokin.bootstrap.access;

import org.jspecify.annotations.NullMarked;

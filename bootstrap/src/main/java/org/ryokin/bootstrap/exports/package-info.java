/** The export commands. */
@NullMarked
package org.ryokin.bootstrap.exports;

import org.jspecify.annotations.NullMarked;

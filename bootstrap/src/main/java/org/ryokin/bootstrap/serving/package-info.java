/** The commands that serve the API. */
@NullMarked
package org.ryokin.bootstrap.serving;

import org.jspecify.annotations.NullMarked;

/** The program's entry point. */
@NullMarked
package org.ryokin.bootstrap;

import org.jspecify.annotations.NullMarked;

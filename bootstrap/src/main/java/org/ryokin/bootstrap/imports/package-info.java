/** The import commands. */
@NullMarked
package org.ryokin.bootstrap.imports;

import org.jspecify.annotations.NullMarked;

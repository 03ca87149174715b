/** The entry points to printing that release 0.1.0 had here. They delegate to {@code adapters-documents}. */
@NullMarked
package org.ryokin.csv.statement;

import org.jspecify.annotations.NullMarked;

/** Statements as HTML and PDF. */
@NullMarked
package org.ryokin.csv.statement;

import org.jspecify.annotations.NullMarked;

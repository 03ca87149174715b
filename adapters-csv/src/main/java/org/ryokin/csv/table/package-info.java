/** The one reader of tables, which takes them as people and spreadsheets save them. */
@NullMarked
package org.ryokin.csv.table;

import org.jspecify.annotations.NullMarked;

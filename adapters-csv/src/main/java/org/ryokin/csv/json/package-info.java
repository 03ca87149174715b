/** JSON and JSON Lines. */
@NullMarked
package org.ryokin.csv.json;

import org.jspecify.annotations.NullMarked;

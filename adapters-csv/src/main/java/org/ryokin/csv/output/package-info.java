/** Tables written out, for programs or for Japanese Excel. */
@NullMarked
package org.ryokin.csv.output;

import org.jspecify.annotations.NullMarked;

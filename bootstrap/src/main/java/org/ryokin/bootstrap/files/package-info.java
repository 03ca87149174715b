/** The commands that read and write files of contracts, readings, prices and bills. */
@NullMarked
package org.ryokin.bootstrap.files;

import org.jspecify.annotations.NullMarked;

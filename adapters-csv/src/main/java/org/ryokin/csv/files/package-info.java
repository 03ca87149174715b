/** Whole tasks on files, and drafts of mappings. */
@NullMarked
package org.ryokin.csv.files;

import org.jspecify.annotations.NullMarked;

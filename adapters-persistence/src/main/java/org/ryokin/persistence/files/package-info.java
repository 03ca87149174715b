/** Background jobs on files. */
@NullMarked
package org.ryokin.persistence.files;

import org.jspecify.annotations.NullMarked;

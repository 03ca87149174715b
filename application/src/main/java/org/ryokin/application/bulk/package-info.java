/** Work on many contracts at once: files of changes, moves between plans, and reading dates. */
@NullMarked
package org.ryokin.application.bulk;

import org.jspecify.annotations.NullMarked;

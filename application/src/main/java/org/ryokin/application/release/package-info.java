/** Which release of Ryokin is at work on a database, and the revisions of the rules that it carries. */
@NullMarked
package org.ryokin.application.release;

import org.jspecify.annotations.NullMarked;

/** The append-only record of who changed what, when and why. */
@NullMarked
package org.ryokin.application.audit;

import org.jspecify.annotations.NullMarked;

/** Setting another system's bills beside ours, and finding why they differ. */
@NullMarked
package org.ryokin.application.reconciliation;

import org.jspecify.annotations.NullMarked;

/** What every import shares: its mode, and its report. */
@NullMarked
package org.ryokin.application.imports;

import org.jspecify.annotations.NullMarked;

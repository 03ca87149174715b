/** API keys and remembered replies. */
@NullMarked
package org.ryokin.persistence.access;

import org.jspecify.annotations.NullMarked;

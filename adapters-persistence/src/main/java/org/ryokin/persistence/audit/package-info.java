/** The audit log's table. */
@NullMarked
package org.ryokin.persistence.audit;

import org.jspecify.annotations.NullMarked;

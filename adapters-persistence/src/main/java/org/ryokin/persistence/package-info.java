/** PostgreSQL behind the storage ports. */
@NullMarked
package org.ryokin.persistence;

import org.jspecify.annotations.NullMarked;

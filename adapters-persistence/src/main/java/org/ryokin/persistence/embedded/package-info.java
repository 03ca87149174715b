/** A private PostgreSQL server in a folder, shared by every Ryokin process that uses the folder. */
@NullMarked
package org.ryokin.persistence.embedded;

import org.jspecify.annotations.NullMarked;

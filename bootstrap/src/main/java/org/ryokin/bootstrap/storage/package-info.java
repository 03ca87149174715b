/** Opening the database for the commands that need one. */
@NullMarked
package org.ryokin.bootstrap.storage;

import org.jspecify.annotations.NullMarked;

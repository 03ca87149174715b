/** Settings that live in the database, so that every process agrees on them. */
@NullMarked
package org.ryokin.application.settings;

import org.jspecify.annotations.NullMarked;

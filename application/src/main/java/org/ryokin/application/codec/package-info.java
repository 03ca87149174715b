/** The parts from which stored and hashed forms are built. They owe nothing to the API's JSON, so either can change
 * without the other. Each record's own codec stands in its business package. */
@NullMarked
package org.ryokin.application.codec;

import org.jspecify.annotations.NullMarked;

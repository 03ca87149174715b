/** The HTTP API. */
@NullMarked
package org.ryokin.rest;

import org.jspecify.annotations.NullMarked;

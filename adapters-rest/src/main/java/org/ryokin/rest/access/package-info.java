/** Authentication, roles, and the routes for keys and settings. */
@NullMarked
package org.ryokin.rest.access;

import org.jspecify.annotations.NullMarked;

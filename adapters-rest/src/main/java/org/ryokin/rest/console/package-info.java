/** The console: pages rendered on the server, with no script and nothing loaded from outside. */
@NullMarked
package org.ryokin.rest.console;

import org.jspecify.annotations.NullMarked;

/** What every command needs to talk to a person or a script. */
@NullMarked
package org.ryokin.bootstrap.terminal;

import org.jspecify.annotations.NullMarked;

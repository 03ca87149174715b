/** What every route shares: reading a call, and answering it. */
@NullMarked
package org.ryokin.rest.http;

import org.jspecify.annotations.NullMarked;

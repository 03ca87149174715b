/** Health, metrics, settings, the audit log, and the API's own description. */
@NullMarked
package org.ryokin.rest.operations;

import org.jspecify.annotations.NullMarked;

/** Contracts: their documents, ports and use cases. */
@NullMarked
package org.ryokin.application.contract;

import org.jspecify.annotations.NullMarked;

/** Routes for contracts. */
@NullMarked
package org.ryokin.rest.contract;

import org.jspecify.annotations.NullMarked;

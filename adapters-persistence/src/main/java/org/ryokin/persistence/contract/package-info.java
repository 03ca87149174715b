/** Contracts and their revisions. */
@NullMarked
package org.ryokin.persistence.contract;

import org.jspecify.annotations.NullMarked;

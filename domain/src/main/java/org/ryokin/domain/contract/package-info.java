/** What a customer has agreed to, over time. */
@NullMarked
package org.ryokin.domain.contract;

import org.jspecify.annotations.NullMarked;

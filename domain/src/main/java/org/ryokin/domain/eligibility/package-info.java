/** Whether a contract keeps the rules of its plans: who may join, and what may change when. */
@NullMarked
package org.ryokin.domain.eligibility;

import org.jspecify.annotations.NullMarked;

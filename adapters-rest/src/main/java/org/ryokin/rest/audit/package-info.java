/** Routes for auditors: differences, history, impact and proof. */
@NullMarked
package org.ryokin.rest.audit;

import org.jspecify.annotations.NullMarked;

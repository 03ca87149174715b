/** What a customer is sent for each bill. */
@NullMarked
package org.ryokin.application.statement;

import org.jspecify.annotations.NullMarked;

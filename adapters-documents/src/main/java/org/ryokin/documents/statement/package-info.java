/** The statement that a customer is sent for each bill. */
@NullMarked
package org.ryokin.documents.statement;

import org.jspecify.annotations.NullMarked;

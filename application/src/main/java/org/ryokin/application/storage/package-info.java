/** What every use case that stores data needs: transactions, pages, hashes, and room to sort large inputs. */
@NullMarked
package org.ryokin.application.storage;

import org.jspecify.annotations.NullMarked;

/** Proves stored bills: recomputes them from their recorded inputs, and checks the chain of hashes. */
@NullMarked
package org.ryokin.application.proof;

import org.jspecify.annotations.NullMarked;

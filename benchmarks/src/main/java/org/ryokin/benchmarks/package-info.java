/** Benchmarks. Each sets a piece of work beside a baseline from the same run. */
@NullMarked
package org.ryokin.benchmarks;

import org.jspecify.annotations.NullMarked;

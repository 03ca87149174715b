/** Does the jobs that wait in storage. */
@NullMarked
package org.ryokin.application.jobs;

import org.jspecify.annotations.NullMarked;

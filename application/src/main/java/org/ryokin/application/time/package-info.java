/** What day it is for the business, which in a rehearsal is not what day it is for the machine. */
@NullMarked
package org.ryokin.application.time;

import org.jspecify.annotations.NullMarked;

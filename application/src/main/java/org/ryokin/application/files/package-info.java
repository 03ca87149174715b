/** Work on whole files, which the command line and the API both ask for. */
@NullMarked
package org.ryokin.application.files;

import org.jspecify.annotations.NullMarked;

/** What is printed for people, as HTML and PDF. */
@NullMarked
package org.ryokin.documents;

import org.jspecify.annotations.NullMarked;

/** What every document is printed with: words, templates, fonts and PDF layout. */
@NullMarked
package org.ryokin.documents.printing;

import org.jspecify.annotations.NullMarked;

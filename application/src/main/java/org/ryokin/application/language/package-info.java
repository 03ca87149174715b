/** The words of pages and printed documents, in Japanese and English. */
@NullMarked
package org.ryokin.application.language;

import org.jspecify.annotations.NullMarked;

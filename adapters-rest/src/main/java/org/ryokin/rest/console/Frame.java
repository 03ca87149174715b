package org.ryokin.rest.console;

import java.util.List;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;

/**
 * What every page shows around its content: the menu, the signed-in user and the language switch.
 *
 * @param who the signed-in user's name; empty before signing in
 * @param token the CSRF token that the page's forms must send back
 * @param otherLanguage this page's address in the other language
 */
public record Frame(Language language, String who, List<Part.Cell> menu, String token, String otherLanguage) {
    /** The console's message with this key, in the page's language. */
    @Internal
    public String message(String key) {
        return ConsoleMessages.message(key).in(language);
    }

    /**
     * Whichever of two texts is in the page's language.
     *
     * @deprecated the console's words are in its message bundle
     */
    @Deprecated(since = "0.2.0")
    public String say(String ja, String en) {
        return new Text(ja, en).in(language);
    }
}

package org.ryokin.rest.console;

import org.ryokin.application.language.MessageBundle;
import org.ryokin.domain.common.Text;

/** The words of the console's pages. Refusals are not among them: each is written where it is thrown. */
final class ConsoleMessages {
    static final MessageBundle BUNDLE = MessageBundle.load(ConsoleMessages.class, "/ryokin/console/messages");

    private ConsoleMessages() {}

    static Text message(String key, Object... values) {
        return BUNDLE.text(key, values);
    }
}

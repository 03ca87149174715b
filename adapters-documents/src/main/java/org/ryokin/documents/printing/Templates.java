package org.ryokin.documents.printing;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** The templates in {@code src/main/jte}, which the build compiles. They escape every value that they print. */
@Internal
public final class Templates {
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "ryokin.documents");

    private Templates() {}

    /** Every page has two parameters: {@code content}, which it shows, and {@code words}, a {@link Wording}. */
    public static String render(String template, Object content, Language language) {
        StringOutput html = new StringOutput();
        ENGINE.render(template, Map.<String, Object>of("content", content, "words", new Wording(language)), html);
        return html.toString();
    }
}

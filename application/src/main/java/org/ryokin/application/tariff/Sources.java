package org.ryokin.application.tariff;

import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** Sources, in words and as JSON. */
public final class Sources {

    private Sources() {}

    public static Text status(Source.Status status) {
        return switch (status) {
            case PUBLISHED -> new Text("公表", "published");
            case SECONDARY -> new Text("二次資料", "secondary");
            case ASSUMED -> new Text("仮定", "assumed");
        };
    }

    /** The document and clause, and the status unless it is published. */
    public static Text citation(Source source) {
        Text place = Text.of("{0} {1}", "{0}, {1}", source.document().title(), source.clause());
        return source.status() == Source.Status.PUBLISHED
                ? place
                : Text.of("{0}（{1}）", "{0} ({1})", place, status(source.status()));
    }

    /** What a bill says of a rule that is assumed, secondary or in doubt. */
    public static Text caveat(Source source) {
        Text note = source.note();
        return Text.of(
                "［{0}］{1}",
                "[{0}] {1}",
                source.status() == Source.Status.PUBLISHED ? new Text("注", "note") : status(source.status()),
                note != null
                        ? note
                        : Text.of("{0} {1}", "{0}, {1}", source.document().title(), source.clause()));
    }

    public static Tree document(Source source, Language language) {
        Text note = source.note();
        return Tree.of("document", source.document().title().in(language))
                .and("url", source.document().url())
                .and("clause", source.clause().in(language))
                .and("status", source.status())
                .and("note", note == null ? null : note.in(language));
    }

    public static Tree document(Edition edition) {
        return Tree.of("kind", edition.kind()).and("id", edition.id()).and("effective", edition.effective());
    }
}

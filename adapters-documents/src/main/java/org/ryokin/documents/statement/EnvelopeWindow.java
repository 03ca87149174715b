package org.ryokin.documents.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceView.Addressee;
import org.ryokin.application.statement.Honorific;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Window;

/** Fits an addressee into the window of a 長形3号 envelope. The sizes are those of {@code .window} in the template. */
final class EnvelopeWindow {
    private static final int WIDTH_POINTS = 226;
    private static final int HEIGHT_POINTS = 105;
    private static final int LARGEST_POINTS = 10;
    private static final int READABLE_POINTS = 8;
    private static final int SMALLEST_POINTS = 4;
    private static final double LINE_HEIGHT = 1.3;
    private static final double NAME_SCALE = 1.25;
    private static final double LATIN_EMS = 0.75;

    private EnvelopeWindow() {}

    static Window of(Addressee to, Wording words) {
        List<String> address = new ArrayList<>();
        if (to.postcode() != null) {
            address.add(words.say("paper.postcode", to.postcode()));
        }
        if (to.address() != null) {
            address.add(words.printable(to.address()));
        }
        String name = switch (Honorific.of(to.name())) {
            case PERSON -> words.say("paper.to.person", to.name());
            case ORGANISATION -> words.say("paper.to.organisation", to.name());
            case GIVEN -> words.printable(to.name());
        };
        Window unbroken = new Window(address, List.of(spaced(name)), SMALLEST_POINTS);
        // Smaller type is better than a word cut in two, so long as it is easy to read.
        Stream<Window> whole = sizes(READABLE_POINTS)
                .map(points -> atSpaces(address, name, points))
                .filter(EnvelopeWindow::cutsNoWord);
        Stream<Window> cut = sizes(SMALLEST_POINTS)
                .flatMap(points ->
                        Stream.of(atSpaces(address, name, points), new Window(address, unbroken.name(), points)));
        return Stream.concat(whole, cut)
                .filter(window -> height(window) <= HEIGHT_POINTS)
                .findFirst()
                .orElse(unbroken);
    }

    private static Stream<Integer> sizes(int least) {
        return Stream.iterate(LARGEST_POINTS, points -> points >= least, points -> points - 1);
    }

    private static Window atSpaces(List<String> address, String name, int points) {
        return new Window(
                address.stream()
                        .flatMap(line -> breakAtSpaces(line, points).stream())
                        .toList(),
                breakAtSpaces(name, points * NAME_SCALE),
                points);
    }

    private static boolean cutsNoWord(Window window) {
        return window.address().stream().allMatch(line -> lines(line, window.points()) <= 1)
                && window.name().stream().allMatch(line -> lines(line, window.points() * NAME_SCALE) <= 1);
    }

    /** Starts a new line at a building or a department that would otherwise be cut in two. A no-break space keeps the honorific with the name. */
    private static List<String> breakAtSpaces(String text, double points) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("[ \\u3000]+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines(lines.get(last) + " " + word, points) == lines(lines.get(last), points)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(EnvelopeWindow::spaced).toList();
    }

    private static String spaced(String text) {
        return text.replace('\u00a0', ' ');
    }

    private static double height(Window window) {
        return height(window.address(), window.points()) + height(window.name(), window.points() * NAME_SCALE);
    }

    private static double height(List<String> texts, double points) {
        return texts.stream().mapToInt(text -> lines(text, points)).sum() * points * LINE_HEIGHT;
    }

    /** Errs on the long side: a line is taken as one character short, since some may not begin a line. */
    private static int lines(String text, double points) {
        double ems =
                text.codePoints().mapToDouble(c -> c <= 0xFF ? LATIN_EMS : 1).sum();
        return (int) Math.ceil(ems / (Math.floor(WIDTH_POINTS / points) - 1));
    }
}

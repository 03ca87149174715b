package org.ryokin.documents.printing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The TrueType fonts for PDFs, in order of preference. A character comes from the first that has it. */
final class Fonts {
    /** Where Linux distributions and macOS put Japanese TrueType fonts. IPAmj Mincho is last, for rare characters in names. */
    private static final List<String> SYSTEM = List.of(
            "/usr/share/fonts/truetype/noto/NotoSansJP-Regular.ttf",
            "/usr/share/fonts/truetype/bizud-gothic/BIZUDPGothic-Regular.ttf",
            "/usr/share/fonts/opentype/ipaexfont-gothic/ipaexg.ttf",
            "/usr/share/fonts/ipa-ex-gothic-fonts/ipaexg.ttf",
            "/usr/share/fonts/opentype/ipafont-gothic/ipagp.ttf",
            "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
            "/usr/share/fonts/truetype/ipamj/ipamjm.ttf");

    private final List<Path> files;
    private final Map<Path, CmapLookup> glyphs = new ConcurrentHashMap<>();

    /** With none given, the system's are used. */
    Fonts(List<Path> given) {
        this.files = given.isEmpty()
                ? SYSTEM.stream().map(Path::of).filter(Files::isRegularFile).toList()
                : given;
    }

    /** The fonts that a text needs. Refuses a character that none has, which would otherwise be printed as a #. */
    List<Path> covering(String text) {
        if (files.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.MISSING_FONT,
                    "日本語のフォントが見つかりません。fonts-ipaexfont-gothic と fonts-ipamj-mincho を入れるか、RYOKIN_FONT に .ttf ファイルを指定してください。",
                    "No Japanese font was found. Install fonts-ipaexfont-gothic and fonts-ipamj-mincho, or set RYOKIN_FONT to a .ttf file.");
        }
        Set<Path> needed = new HashSet<>();
        List<String> lacking = new ArrayList<>();
        text.codePoints()
                .distinct()
                .filter(c -> c >= ' ')
                .forEach(c -> files.stream()
                        .filter(file ->
                                glyphs.computeIfAbsent(file, Fonts::load).getGlyphId(c) != 0)
                        .findFirst()
                        .ifPresentOrElse(
                                needed::add,
                                () -> lacking.add(
                                        String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))));
        if (!lacking.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.MISSING_GLYPH,
                    "どのフォントにも文字 {0} がありません。その文字のある .ttf（IPAmj明朝など）を入れるか、RYOKIN_FONT に加えてください。HTML ならそのまま出力できます。",
                    "No font has {0}. Install a .ttf that does, such as IPAmj Mincho, or add one to RYOKIN_FONT. The HTML statement needs no font.",
                    lacking.stream().limit(10).toList());
        }
        return files.stream().filter(needed::contains).toList();
    }

    private static CmapLookup load(Path file) {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBufferedFile(file.toFile()))) {
            return font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw Refusal.of(
                    ErrorCode.MISSING_FONT,
                    "{0} を TrueType フォント（.ttf）として読めません。.otf と .ttc は使えません。",
                    "{0} cannot be read as a TrueType font (.ttf). Neither .otf nor .ttc will do.",
                    file);
        }
    }
}

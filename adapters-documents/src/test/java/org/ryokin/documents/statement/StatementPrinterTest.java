package org.ryokin.documents.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

class StatementPrinterTest {
    private final SampleStatement given = new SampleStatement();
    private final StatementPrinter printer = new StatementPrinter(List.of());

    @Test
    void htmlKeepsUsersTextAsText() {
        given.customer = "<b>見本</b> & {0}";
        given.issuer = new InvoiceIssuer("<script>1</script>", null, null, null);
        given.planName = Text.of("<i>plan</i>");
        assertThat(html(Language.JA))
                .startsWith("<!DOCTYPE html>")
                .contains("&lt;b&gt;見本&lt;/b&gt; &amp; {0} 様", "&lt;script&gt;1", "&lt;i&gt;plan")
                .doesNotContain("<b>", "<script>", "<i>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ja-JP-u-ca-japanese", "de-DE", "th-TH-u-nu-thai", "tr-TR"})
    void theMachinesLocaleChangesNothing(String tag) {
        List<String> expected = List.of(html(Language.JA), html(Language.EN));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(List.of(html(Language.JA), html(Language.EN))).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(expected.get(1)).contains("lang=\"en\"", "This month's unit prices", "Bill 1234,");
    }

    @Test
    void aPdfIsOnePageOfSearchableTextInEmbeddedFonts() throws IOException {
        assumeFontsFor("髙﨑𠮷");
        given.customer = "<見本> & 髙﨑𠮷\u0007";
        try (PDDocument pdf = Loader.loadPDF(pdf(printer))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("<見本> & 髙﨑𠮷", "9,797円", "2025年2月10日")
                    .doesNotContain("#");
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).isNotEmpty();
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded())
                        .as("%s is embedded", font)
                        .isTrue();
            }
        }
    }

    @Test
    void aNameWithAVariationSelectorIsPrintedInItsUsualForm() throws IOException {
        assumeFontsFor("葛城 辻");
        given.customer = "葛" + Character.toString(0xE0100) + "城 辻" + Character.toString(0xFE00);
        try (PDDocument pdf = Loader.loadPDF(pdf(printer))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("葛城 辻").doesNotContain("#");
        }
        assertThat(html(Language.JA)).contains(given.customer);
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        assumeFontsFor("見本");
        given.customer = "見本 \uD80C\uDC00";
        assertThatThrownBy(() -> pdf(printer)).isInstanceOf(Refusal.class).hasMessageContaining("U+13000");
    }

    @Test
    void aFontThatCannotBeReadIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> pdf(new StatementPrinter(List.of(folder.resolve("absent.ttf")))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("absent.ttf cannot be read as a TrueType font");
    }

    private void assumeFontsFor(String name) {
        given.customer = name;
        try {
            pdf(printer);
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isIn(ErrorCode.MISSING_FONT, ErrorCode.MISSING_GLYPH);
            abort("no Japanese font with " + name + " is installed");
        }
    }

    private byte[] pdf(StatementPrinter with) {
        return with.print(given.build(), Statement.Form.PDF, Language.JA);
    }

    private String html(Language language) {
        return new String(printer.print(given.build(), Statement.Form.HTML, language), UTF_8);
    }
}

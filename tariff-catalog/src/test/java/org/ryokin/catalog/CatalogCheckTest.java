package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogCheckTest {
    @TempDir
    Path folder;

    @Test
    void reportsEveryFaultAtOnceAtItsLine() {
        List<String> faults = new OwnFiles(folder)
                .replacing(
                        OwnFiles.TIERED,
                        "up-to: 300",
                        "up-to: 100",
                        "formula: tohoku",
                        "formula: tohok",
                        "area: tohoku",
                        "area: tohoku\ncolour: red",
                        "register: all",
                        "register: day")
                .replacing(
                        OwnFiles.BANDED,
                        "13:00-18:00",
                        "12:00-17:00",
                        "rate: 50.73",
                        "rate: 50円73銭",
                        "{document: terms, clause: 附則3",
                        "{document: tems, clause: 附則3")
                .write("twin.yaml", OwnFiles.edited(OwnFiles.SEASONAL))
                .faults();
        assertThat(faults)
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("colour: red => Unknown key \"colour\""),
                        fault -> assertThat(fault).startsWith("register: day => There is no register \"day\""),
                        fault -> assertThat(fault).startsWith("- {up-to: 100, rate: 36.37} => Tiers are out of order"),
                        fault -> assertThat(fault)
                                .startsWith("formula: tohok => The catalog has no fuel-formula \"tohok\""),
                        fault -> assertThat(fault).contains("document: tems").contains("=> documents has no \"tems\""),
                        fault -> assertThat(fault).startsWith("registers: => The registers leave a gap: 17:00-18:00"),
                        fault -> assertThat(fault)
                                .startsWith(
                                        "- id: morning-evening => Registers afternoon, morning-evening overlap at 12:00-13:00"),
                        fault -> assertThat(fault).startsWith("rate: 50円73銭 => \"50円73銭\" is not a number"),
                        fault -> assertThat(fault)
                                .startsWith(
                                        "effective: 2025-10-01 => Two versions of hepco-enetoku-season-plus-b take effect on 2025-10-01"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11-01..02-29                     | 11-01..02-28                     | 00:00-24:00 on 02-29 is in none
            - {capacity: 60A, yen: 2574.00}  | - {capacity: 50A, yen: 2574.00}  | Steps are out of order
            - {capacity: 60A, yen: 2574.00}  | - {capacity: 70A, yen: 2574.00}  | No step of the basic charge prices 60A
            register: other                  | register: winter                 | Register winter is priced by 2
            yen: 330.00                      | yen: -330                        | outside 0 to
            type: flat                       | type: flatt                      | Use one of: basic, energy, flat
            format: 1                        | format: 2                        | needs a later release
            day: 2026-10-31                  | day: 2025-01-01                  | before the version takes effect
            area: hokkaido                   | area: [hokkaido                  | not valid YAML
            'yen: 2574.00}'                  | 'yen: 2,574.00}'                 | a comma in a number
            '    yen: 330.00'                | '　　yen: 330.00'                | full-width
            area: hokkaido                   | id: twice                        | "id" stands twice
            附則1, status: published         | 附則1, status: assumed           | needs a note
            id: low-voltage                  | id: mid-voltage                  | no general-terms "mid-voltage"
            effective: 2025-10-01            | effective: 2020-10-01            | first version of low-voltage takes effect on 2023-06-01
            """)
    void namesEachKindOfFault(String from, String to, String words) {
        assertThat(new OwnFiles(folder).replacing(OwnFiles.SEASONAL, from, to).faults())
                .anyMatch(fault -> fault.contains(words));
    }

    @Test
    void aliasesCannotBlowUp() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x]\n");
        for (int i = 1; i < 20; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(6) + "x]\n");
        }
        assertThat(new OwnFiles(folder)
                        .write("bomb.yaml", bomb.toString())
                        .write("loop.yaml", "a: &a [*a]\n")
                        .faults())
                .hasSize(2)
                .allMatch(fault -> fault.contains("too large or too deep"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-31j", "UTF-16", "UTF-16LE"})
    void aFileMeansTheSameHoweverItWasSaved(String charset) throws IOException {
        String text =
                OwnFiles.edited(OwnFiles.TIERED, "id: echiten-home", "id: own").replace("\n", "\r\n");
        Files.write(folder.resolve("own.YML"), text.getBytes(Charset.forName(charset)));
        LocalDate day = LocalDate.of(2025, 1, 1);
        assertThat(new OwnFiles(folder).load().catalog().plan("own", day).charges())
                .isEqualTo(
                        Scenario.SHIPPED.catalog().plan(Scenario.ECHITEN, day).charges());
    }

    @Test
    void aFolderWithNoTariffsIsASlip() {
        assertThat(Scenario.refusal(new OwnFiles(folder)::load)).hasMessageContaining(".yaml files");
    }
}

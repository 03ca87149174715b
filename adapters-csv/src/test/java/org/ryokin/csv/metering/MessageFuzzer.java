package org.ryokin.csv.metering;

import java.io.IOException;
import java.util.List;
import org.ryokin.csv.table.Fuzzing;

/** Fuzzes the grid operators' XML messages. */
public final class MessageFuzzer {
    private static final String POINT = "<JP06400>0100000000000000009001</JP06400>";

    private MessageFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() {
        String meter = POINT + "<JP06121>A</JP06121><JP06122>0</JP06122><JP06125>1.5</JP06125>";
        return Fuzzing.utf8(
                message("<JP00002>1220</JP00002><JP06401>202404</JP06401><JPMR00010>" + POINT
                        + "<JP06405>0</JP06405><JP06426>0.5</JP06426><JPMR00013><JP06423>20240401</JP06423>"
                        + "<JPMR00014><JP06219>01</JP06219><JP06424>0.5</JP06424><JP06425>0.5</JP06425></JPMR00014>"
                        + "</JPMR00013></JPMR00010>"),
                message("<JP06116>20240401</JP06116><JPMR00010><JP06219>03</JP06219><JPMR00011>" + meter
                        + "</JPMR00011><JPMR00011>" + meter.replace(">A<", ">B<") + "</JPMR00011></JPMR00010>"),
                message("<!-- 高圧 --><JP06116><![CDATA[20240401]]></JP06116><JP06219>&#52;8</JP06219><JPMR00010>"
                        + meter.replace("JP06125", "JP06123") + "</JPMR00010>"));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        ReadingsFuzzer.read(Fuzzing.file("W51220202404100000000.xml", bytes));
    }

    private static String message(String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<SBD-MSG><JPTRM>" + body + "</JPTRM></SBD-MSG>\n";
    }
}

package org.ryokin.application.document;

/** The port to JSON text. */
public interface Json {

    /** JSON text that is written as it stands. */
    record Raw(String json) {}

    /** Parses one value. Numbers keep the digits that were written. Refuses malformed text, saying where. */
    Node read(String text);

    /** Writes a tree of maps, collections, strings, numbers, booleans and nulls. Other values go as their text. */
    String write(Object tree);

    /** As {@link #write}, in UTF-8 and with a line end. */
    byte[] writeLine(Object tree);

    /** As {@link #write}, indented for people. */
    String writePretty(Object tree);
}

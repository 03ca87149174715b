package org.ryokin.application.document;

/** The port to a parser of files that people write, such as YAML. */
public interface DocumentParser {

    /** Refuses malformed text, with the line. */
    Node parse(String text);
}

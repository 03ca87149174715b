package org.ryokin.application.document;

/** The port to a notation that people write by hand. */
public interface DocumentParser {

    /** Refuses malformed text, with the line. */
    Node parse(String text);
}

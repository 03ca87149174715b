package org.ryokin.domain.common;

/** The languages in which Ryokin explains itself. */
public enum Language implements Coded {
    JA,
    EN
}

package org.ryokin.compatibility;

/** One place where today's answer to a request is not the release's. */
record Difference(Request request, String place, String released, String today) {
    private static final int LONGEST = 200;

    @Override
    public String toString() {
        return request + ", at " + place + ": was " + cut(released) + ", is " + cut(today);
    }

    private static String cut(String value) {
        return value.length() > LONGEST ? value.substring(0, LONGEST) + "..." : value;
    }
}

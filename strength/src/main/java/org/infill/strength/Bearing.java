package org.infill.strength;

/** The local load that a seat can carry, by one method, in N. */
public record Bearing(Method method, Calculation calculation) {
    static final String CAPACITY = "Nu";

    /** A way to check a bearing. */
    public enum Method {
        SP15("SP 15.13330.2020"),
        EUROCODE("Eurocode 6"),
        SP63("SP 52-101 and SP 63"),
        SNIP("SNiP 2.03.01-84*"),
        MECHANISM("plastic mechanisms");

        private final String title;

        Method(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public double capacity() {
        return calculation.value(CAPACITY);
    }

    /** False if the capacity rests on a value that could not be checked against its source. */
    public boolean isConfirmed() {
        return calculation.find(CAPACITY).orElseThrow().confirmed();
    }
}

package org.infill.strength;

/** Where a value or a formula comes from, and whether it was seen there. */
record Source(String name, boolean confirmed) {
    static final Source INPUT = seen("input");
    static final Source GEOMETRY = seen("geometry");

    static Source seen(String name) {
        return new Source(name, true);
    }

    /** From memory, or seen only in other programs. */
    static Source recalled(String name) {
        return new Source(name, false);
    }

    static Source sp15(String place) {
        return seen("SP 15.13330.2020, " + place);
    }
}

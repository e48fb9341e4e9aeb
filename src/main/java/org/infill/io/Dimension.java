package org.infill.io;

import org.infill.strength.Unit;

/** What kind of quantity a key holds, and the unit of a bare number. */
public enum Dimension {
    NUMBER(Unit.NONE, "a plain number"),
    LENGTH(Unit.MM, "a length"),
    AREA(Unit.MM2, "an area"),
    INERTIA(Unit.MM4, "a second moment of area"),
    STRESS(Unit.MPA, "a stress"),
    FORCE(Unit.KN, "a force"),
    LINE_LOAD(Unit.KN_PER_M, "a load per length"),
    UNIT_WEIGHT(Unit.KN_PER_M3, "a weight per volume"),
    TEXT(Unit.NONE, "text");

    private final Unit bare;
    private final String description;

    Dimension(Unit bare, String description) {
        this.bare = bare;
        this.description = description;
    }

    public Unit bare() {
        return bare;
    }

    String description() {
        return description;
    }
}

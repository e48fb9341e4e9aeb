package org.infill.bay;

import java.util.List;

/** A limit whose load FE can find. Each marks first damage, not collapse. */
public enum Criterion {
    /** Anywhere, by the stress averaged within R; so are the next two. */
    SLIDING(Mode.SLIDING, "sliding"),
    CRACKING(Mode.CRACKING, "cracking"),
    CRUSHING(Mode.CRUSHING, "crushing"),
    /** At the panel's centre: what F1 estimates. */
    CENTRE_SLIDING(Mode.SLIDING, "sliding at the centre"),
    /** At the panel's centre: what F2 estimates. */
    CENTRE_CRACKING(Mode.CRACKING, "cracking at the centre"),
    /** By the forces summed over all the masonry at one level. */
    JOINT_SLIDING(Mode.SLIDING, "sliding of a whole joint");

    /** The three capacities, of which the least governs. */
    public static final List<Criterion> CAPACITIES = List.of(SLIDING, CRACKING, CRUSHING);

    final Mode mode;
    private final String meaning;

    Criterion(Mode mode, String meaning) {
        this.mode = mode;
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}

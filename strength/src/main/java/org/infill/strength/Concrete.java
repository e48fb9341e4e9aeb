package org.infill.strength;

import static org.infill.strength.InvalidInputException.requirePositive;

/** Heavy concrete: its design strengths and its initial modulus, in MPa. */
public record Concrete(String name, double rb, double rbt, double eb) {
    static final Source TABLE = Source.seen("SP 63.13330.2018, table 6.8");

    public Concrete {
        requirePositive("concrete.Rb", rb);
        requirePositive("concrete.Rbt", rbt);
    }

    /** A class such as "B15" or "В7,5". {@code key} names it in a refusal. */
    public static Concrete of(String key, String typed) {
        CodeTable table = CodeTable.of("sp63-2018", "concrete");
        String name = Grades.find(key, typed, table.rows().keySet(), TABLE.name());
        return new Concrete(name, table.at(name, "Rb"), table.at(name, "Rbt"), table.at(name, "Eb"));
    }

    Source source() {
        Concrete listed = name.isEmpty() ? null : of("", name);
        return equals(listed) ? TABLE : Source.INPUT;
    }
}

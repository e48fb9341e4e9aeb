package org.infill.strength;

/** An input that cannot be used. It names the value by its key in an input file, such as {@code masonry.nu_xy}. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final transient Note problem;

    /** The pattern and values make a {@link Note}. */
    public InvalidInputException(String key, String pattern, Object... values) {
        this(key, Note.of(pattern, values));
    }

    public InvalidInputException(String key, Note problem) {
        super(key.isEmpty() ? problem.text() : key + ": " + problem.text());
        this.key = key;
        this.problem = problem;
    }

    public String key() {
        return key;
    }

    /** What is wrong and how to mend it. */
    public Note problem() {
        return problem;
    }

    /** Throws unless the value is finite and above zero. */
    public static void requirePositive(String key, double value) {
        requireFinite(key, value);
        if (value <= 0) {
            throw new InvalidInputException(key, "must be above zero");
        }
    }

    /** Throws unless the value is finite and zero or more. */
    public static void requireNotNegative(String key, double value) {
        requireFinite(key, value);
        if (value < 0) {
            throw new InvalidInputException(key, "must be zero or more");
        }
    }

    /** Throws, naming the rule, unless it holds. */
    public static void require(boolean holds, String key, String rule) {
        if (!holds) {
            throw new InvalidInputException(key, rule);
        }
    }

    public static void requireFinite(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(key, "must be a finite number");
        }
    }
}

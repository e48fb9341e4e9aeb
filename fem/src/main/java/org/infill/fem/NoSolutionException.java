package org.infill.fem;

/** The model has no solution that passes the checks. The message gives the reason. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NoSolutionException(String reason) {
        super(reason);
    }
}

package org.infill.fem;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;
import org.jspecify.annotations.Nullable;

/**
 * Solves the linear problems of one contact search. Its contact states mostly differ little from one iteration to the
 * next, so it keeps a {@link ContactFactor} for as long as updating that is quicker than factorising again.
 */
final class ContactSolver {
    /**
     * The contact states that were factorised last, which one load step passes to the next. The factor is kept only while
     * there is memory for it. It is the same when made again, so no result depends on whether it was kept.
     */
    static final class Basis {
        private final ContactProblem contact;
        private final ContactState[] states;
        private SoftReference<ContactFactor> factor;

        private Basis(ContactFactor factor) {
            contact = factor.contact;
            states = factor.states;
            this.factor = new SoftReference<>(factor);
        }

        private ContactFactor factor() {
            ContactFactor kept = kept();
            return kept != null ? kept : keep(contact.factorise(states));
        }

        private synchronized @Nullable ContactFactor kept() {
            return factor.get();
        }

        private synchronized ContactFactor keep(ContactFactor made) {
            factor = new SoftReference<>(made);
            return made;
        }
    }

    private final ContactProblem contact;
    private final Demand demand;
    private final double forceTolerance;
    private @Nullable Basis basis;
    private @Nullable ContactFactor factor;
    private ContactFactor.@Nullable Mode solved;

    ContactSolver(ContactProblem contact, Demand demand, double forceTolerance, @Nullable Basis earlier) {
        this.contact = contact;
        this.demand = demand;
        this.forceTolerance = forceTolerance;
        basis = earlier != null && earlier.contact.equals(contact) ? earlier : null;
    }

    @Nullable
    Basis basis() {
        return basis;
    }

    Response respond(ContactState[] states) {
        Response response = update(states);
        return contact.rounded(states, response != null ? response : afresh(states));
    }

    private Response afresh(ContactState[] states) {
        Supplier<ContactFactor> job = factor != null ? factor.successor(states) : () -> contact.factorise(states);
        // The old factor must be free before the new one takes its memory.
        factor = null;
        solved = null;
        factor = job.get();
        basis = new Basis(factor);
        solved = factor.new Mode(factor.solve(demand));
        return factor.expand(solved.unknowns, demand, states);
    }

    /** Returns null where an update would be slower or less accurate than a new factor. */
    private @Nullable Response update(ContactState[] states) {
        if (basis == null) {
            return null;
        }
        if (factor == null) {
            factor = basis.factor();
        }
        int[] changes = factor.changes(states);
        // An update would lose the weak tether of a loose body in round-off.
        if (changes.length > 0
                && (changes.length > factor.mostChanges()
                        || !contact.holdsEveryBody(states)
                        || !contact.holdsEveryBody(basis.states))) {
            return null;
        }
        if (solved == null) {
            solved = factor.new Mode(factor.solve(demand));
        }
        if (changes.length == 0) {
            return factor.expand(solved.unknowns, demand, states);
        }
        Response response = factor.updated(states, changes, demand, solved);
        return isAccurate(states, response) ? response : null;
    }

    private boolean isAccurate(ContactState[] states, Response response) {
        double[] force = response.force();
        for (int k = 0; k < force.length; k++) {
            double error = ContactProblem.isHeld(states, k)
                    ? response.play()[k] / contact.give
                    : force[k] - contact.drag(states, k) * force[k & ~1];
            if (!(Math.abs(error) <= forceTolerance)) {
                return false;
            }
        }
        return true;
    }
}

package org.infill.bay;

import org.infill.fem.Load;
import org.infill.fem.Solution;

/** The FE answer for one bay. */
public final class Analysis {
    private final BayModel model;
    private final Response response;

    private Analysis(Bay bay) {
        model = new BayModel(bay);
        double load = bay.loading().horizontal();
        int direction = load > 0 ? 1 : -1;
        Load racking = model.racking(direction);
        Solution solution = model.structure.solve(racking.times(Math.abs(load)));
        response = new Response(model, solution, load, direction * solution.work(racking));
    }

    /**
     * Meshes and solves the bay.
     *
     * @throws org.infill.fem.NoSolutionException if the contact does not settle or equilibrium is not met
     */
    public static Analysis of(Bay bay) {
        return new Analysis(bay);
    }

    public Bay bay() {
        return model.bay;
    }

    public int unknowns() {
        return model.structure.unknowns();
    }

    /** The bay under its own load. */
    public Response response() {
        return response;
    }
}

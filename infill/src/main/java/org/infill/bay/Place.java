package org.infill.bay;

import org.jspecify.annotations.Nullable;

/** A cell of a frame. Bays count from the left and storeys from the ground, both from 1. */
public record Place(int bay, int storey) implements Comparable<Place> {
    public static final Place FIRST = new Place(1, 1);

    /** Storey by storey. */
    @Override
    public int compareTo(Place other) {
        return storey != other.storey ? Integer.compare(storey, other.storey) : Integer.compare(bay, other.bay);
    }

    // Java would generate these two when first used, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && bay == place.bay && storey == place.storey;
    }

    @Override
    public int hashCode() {
        return 31 * bay + storey;
    }
}

package org.infill.bay;

import org.infill.strength.InvalidInputException;

/** One wall with its frame and loads. Start from {@link #of} and change what differs. */
public record Bay(Panel panel, Frame frame, Masonry masonry, Contact contact, Loading loading, Resolution resolution) {
    public Bay {
        if (contact.bearingLength() != null && contact.bearingLength() > panel.length()) {
            throw new InvalidInputException(
                    "interface.bearing_length", "must not be longer than the panel, {0} mm", panel.length());
        }
    }

    /** A solid wall, tight in the standard frame, under 100 kN. */
    public static Bay of(Panel panel, Masonry masonry) {
        return new Bay(panel, Frame.STANDARD, masonry, Contact.STANDARD, Loading.of(100e3), Resolution.AUTOMATIC);
    }

    public Bay with(Panel other) {
        return new Bay(other, frame, masonry, contact, loading, resolution);
    }

    public Bay with(Frame other) {
        return new Bay(panel, other, masonry, contact, loading, resolution);
    }

    public Bay with(Masonry other) {
        return new Bay(panel, frame, other, contact, loading, resolution);
    }

    public Bay with(Contact other) {
        return new Bay(panel, frame, masonry, other, loading, resolution);
    }

    public Bay with(Loading other) {
        return new Bay(panel, frame, masonry, contact, other, resolution);
    }

    public Bay withElementSize(double size) {
        return new Bay(panel, frame, masonry, contact, loading, new Resolution(size));
    }

    /** The longest element edge that will be used. */
    public double elementSize() {
        Double given = resolution.elementSize();
        return given != null ? given : Math.min(panel.length(), panel.height()) / 20;
    }

    /** The distance between the columns' axes. */
    public double span() {
        return panel.length() + frame.column().depth();
    }

    /** The height from the fixed base, or the lower beam's axis, to the upper beam's axis. */
    public double storeyHeight() {
        return panel.height() + frame.beam().depth() * (frame.base() == Frame.Base.FIXED ? 0.5 : 1);
    }
}

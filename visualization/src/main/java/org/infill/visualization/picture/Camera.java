package org.infill.visualization.picture;

/** A view of the 3D surface: its angles in radians, its zoom, and its shift in the picture's units. */
public record Camera(double yaw, double pitch, double zoom, double panX, double panY) {
    public static final Camera HOME = new Camera(0.5, 0.62, 1, 0, 0);

    /** After a drag of this many units. It stays above the floor. */
    public Camera orbited(double dx, double dy) {
        return new Camera(yaw + dx / 150, Math.max(0.05, Math.min(Math.PI / 2, pitch + dy / 150)), zoom, panX, panY);
    }

    public Camera zoomed(double factor) {
        return new Camera(yaw, pitch, Math.max(0.3, Math.min(8, zoom * factor)), panX, panY);
    }

    public Camera panned(double dx, double dy) {
        return new Camera(yaw, pitch, zoom, panX + dx, panY + dy);
    }
}

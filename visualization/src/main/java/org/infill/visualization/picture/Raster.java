package org.infill.visualization.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A z-buffer that fills triangles with banded, lit colour. Pixels that nothing covers stay clear. */
final class Raster {
    final BufferedImage image;
    private final int width;
    private final int height;
    private final int[] pixels;
    private final float[] depths;
    private final int[] palette;

    /** A corner of a triangle: its pixel, its nearness to the eye, its place on the colour scale in bands, and its light. */
    record Corner(double x, double y, double nearness, double band, double light) {}

    Raster(int width, int height, ColourScale scale) {
        this.width = width;
        this.height = height;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        depths = new float[pixels.length];
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
        palette = IntStream.range(0, scale.bands())
                .map(band -> scale.colour(band).getRGB())
                .toArray();
    }

    void triangle(Corner a, Corner b, Corner c) {
        double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        int left = Math.max(0, (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x))));
        int right = Math.min(width - 1, (int) Math.floor(Math.max(a.x, Math.max(b.x, c.x))));
        int bottom = Math.min(height - 1, (int) Math.floor(Math.max(a.y, Math.max(b.y, c.y))));
        for (int y = Math.max(0, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y)))); y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double v = ((x - a.x) * (c.y - a.y) - (c.x - a.x) * (y - a.y)) / area;
                double w = ((b.x - a.x) * (y - a.y) - (x - a.x) * (b.y - a.y)) / area;
                double u = 1 - v - w;
                float nearness = (float) (u * a.nearness + v * b.nearness + w * c.nearness);
                if (u >= -1e-9 && v >= -1e-9 && w >= -1e-9 && nearness > depths[y * width + x]) {
                    depths[y * width + x] = nearness;
                    int colour = palette[
                            Math.max(0, Math.min(palette.length - 1, (int) (u * a.band + v * b.band + w * c.band)))];
                    int light = (int) (256 * (u * a.light + v * b.light + w * c.light));
                    pixels[y * width + x] = 0xff000000
                            | ((((colour & 0xff00ff) * light) >>> 8) & 0xff00ff)
                            | ((((colour & 0xff00) * light) >>> 8) & 0xff00);
                }
            }
        }
    }
}

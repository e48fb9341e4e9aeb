package org.infill.visualization.window;

import java.awt.image.BufferedImage;
import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.infill.visualization.picture.Picture;
import org.jspecify.annotations.Nullable;

/** Shows a picture at its own size. It paints off the UI thread, and skips frames that it cannot keep up with. */
final class PictureView extends Region {
    private final ExecutorService painter = Latest.worker();
    private final ImageView view = new ImageView();
    private @Nullable Picture picture;
    private boolean painting;
    private boolean outdated;
    /** Counts the clearings, so that a frame begun before one is dropped. */
    private int era;

    PictureView(String id) {
        setId(id);
        view.setManaged(false);
        getChildren().add(view);
        setMinSize(60, 60);
        setPickOnBounds(true);
        layoutBoundsProperty().addListener((property, before, after) -> paint());
    }

    void show(Picture next) {
        picture = next;
        paint();
    }

    void clear() {
        picture = null;
        era++;
        view.setImage(null);
    }

    private void paint() {
        Picture wanted = picture;
        int width = (int) getWidth();
        int height = (int) getHeight();
        outdated = painting;
        if (painting || wanted == null || width < 50 || height < 50 || getScene() == null) {
            return;
        }
        painting = true;
        int begun = era;
        double density =
                getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
        painter.execute(() -> {
            try {
                BufferedImage image = wanted.image(width, height, density);
                WritableImage frame = new WritableImage(image.getWidth(), image.getHeight());
                frame.getPixelWriter()
                        .setPixels(
                                0,
                                0,
                                image.getWidth(),
                                image.getHeight(),
                                PixelFormat.getIntArgbInstance(),
                                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
                                0,
                                image.getWidth());
                Platform.runLater(() -> {
                    view.setFitWidth(width);
                    view.setFitHeight(height);
                    view.setImage(begun == era ? frame : null);
                });
            } finally {
                Platform.runLater(() -> {
                    painting = false;
                    if (outdated) {
                        paint();
                    }
                });
            }
        });
    }
}

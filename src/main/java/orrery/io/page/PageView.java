package orrery.io.page;

import java.util.List;
import orrery.io.picture.Sheet;
import orrery.render.camera.Camera;

/**
 * How a page first shows its runs, and how many frames it may have.
 *
 * @param fitted whether the page takes only the camera's direction, and fits the layout to its
 *     window
 * @param fitsAll whether that fit holds the far nodes too
 * @param positions the positions of the timeline that are worth a frame, in order
 * @param sizeFactor on the usual limit of the file's size
 * @param still an opaque picture, for a browser that cannot draw the runs
 */
public record PageView(
    String title,
    Camera camera,
    boolean fitted,
    boolean fitsAll,
    List<Integer> positions,
    double sizeFactor,
    Sheet still) {}

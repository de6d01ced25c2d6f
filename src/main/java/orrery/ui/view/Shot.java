package orrery.ui.view;

import orrery.render.GraphScene;
import orrery.render.Lens;

/**
 * What one frame shows.
 *
 * @param lens in the screen's points
 * @param outputScale the screen's pixels for each point
 */
record Shot(GraphScene scene, Lens lens, double outputScale) {}

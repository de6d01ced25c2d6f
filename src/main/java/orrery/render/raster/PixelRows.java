package orrery.render.raster;

/**
 * Where some rows of a picture are drawn to, so that a large one need not be in memory whole.
 *
 * @param offset the index in {@code pixels} of the first row's left end
 * @param stride the distance in {@code pixels} from one row to the next
 * @param first the first row to draw, counted from the top of the picture
 * @param end the row after the last
 * @param backdrop the colour behind the shapes, into which they fade
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the caller's buffer.
public record PixelRows(int[] pixels, int offset, int stride, int first, int end, int backdrop) {}

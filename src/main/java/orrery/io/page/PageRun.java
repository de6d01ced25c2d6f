package orrery.io.page;

import java.util.Optional;
import orrery.run.Recipe;
import orrery.run.Run;

/**
 * One run on a page.
 *
 * @param recipe empty for a layout from another tool
 */
public record PageRun(Run run, Optional<Recipe> recipe) {}

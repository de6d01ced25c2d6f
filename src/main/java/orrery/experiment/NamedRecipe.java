package orrery.experiment;

import orrery.run.Recipe;

/** One of the methods that an experiment compares. Its seed does not matter. */
public record NamedRecipe(String name, Recipe recipe) {}

package orrery.cli;

/** A mixin whose options stand under a heading of their own in the help. */
interface OptionGroup {
  String heading();
}

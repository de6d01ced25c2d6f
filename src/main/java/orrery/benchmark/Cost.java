package orrery.benchmark;

/**
 * What a whole process took.
 *
 * @param seconds from its start to its end
 * @param megabytes the most memory it had resident; NaN where the system does not tell
 */
record Cost(double seconds, double megabytes) {
  static final Cost UNKNOWN = new Cost(Double.NaN, Double.NaN);
}

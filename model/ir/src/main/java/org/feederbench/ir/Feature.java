package org.feederbench.ir;

/** What a problem may hold beyond bounded variables, linear rows and a linear objective. */
public enum Feature {
  PLAIN_CONES,
  ROTATED_CONES,
  QUADRATIC_OBJECTIVE,
  INTEGER_VARIABLES
}

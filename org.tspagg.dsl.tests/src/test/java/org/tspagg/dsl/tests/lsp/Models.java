package org.tspagg.dsl.tests.lsp;

import java.util.Random;

/** Models that several tests use. */
final class Models {
  static final String CAPACITY =
      """
      var x[1..8];
      // The three loads.
      constraint first: 2x[1] + 5x[2] + 13x[3] + 12x[4] + 11x[5] + 10x[6] + 9x[7] + 10x[8] = 27;
      constraint second: 7x[1] + 10x[2] + 10x[3] + 15x[4] + 21x[5] + 10x[6] + 18x[7] + 26x[8] = 35;
      constraint third: 13x[1] + 8x[2] + 9x[3] + 10x[4] + 17x[5] + 20x[6] + 11x[7] + 5x[8] = 38;
      // The end.
      """;

  static final String GAP = "var a, b, c, d;\nconstraint gap: 5a + 6b + 7c + 9d = 8;\n";

  /** Each row is possible alone, and only the first and last are at odds. */
  static final String CONFLICT =
      """
      var x, y, z;
      constraint total: x + y = 10;
      constraint other: y + z <= 50;
      constraint difference: x - y = 3;
      """;

  /** A 3 by 4 rectangle, whose best tour is its perimeter. */
  static final String TOWNS =
      """
      graph towns {
        node depot at (0, 0);
        node port at (3, 4);
        node mill at (3, 0);
        node farm at (0, 4);
      }
      tour t in towns;
      constraint order: t.position[mill] < t.position[farm];
      """;

  private Models() {}

  /** A tour that is found at once and is far too large to prove, on any machine. */
  static String endlessTour() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("tour t in g;\ngraph g {\n");
    for (int node = 0; node < 3000; node++) {
      text.append(
          "node n%d at (%d, %d);\n"
              .formatted(node, random.nextInt(99_999), random.nextInt(99_999)));
    }
    return text.append("}\n").toString();
  }
}

package org.tspagg.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The models of the experiment by Lamosa, Coelho and Soma, with seeded costs. */
final class PaperModels {
  /** Order variables stand in for the subtour constraints, which are too many to write out. */
  private static final String CITIES =
      """
      param n = %d;
      param cost = %s;
      var x[1..n, 1..n] in 0..1;
      var order[1..n] in 1..n;
      constraint leave[i in 1..n]: sum(j in 1..n where j != i) x[i, j] = 1;
      constraint enter[j in 1..n]: sum(i in 1..n where i != j) x[i, j] = 1;
      constraint after[i in 2..n, j in 2..n where i != j]: order[i] - order[j] + n * x[i, j] <= n - 1;
      minimize sum(i in 1..n, j in 1..n where i != j) cost[i, j] * x[i, j];
      """;

  private PaperModels() {}

  static Map<String, String> models(Path examples) throws IOException {
    Map<String, String> models = new LinkedHashMap<>();
    for (int cities : List.of(4, 8, 10, 16)) {
      models.put("degree rows, " + cities + " cities", CITIES.formatted(cities, costs(cities)));
    }
    models.put("capacity rows alone", Files.readString(examples.resolve("capacity.dio")));
    models.put("four rows alone", Files.readString(examples.resolve("four-rows.dio")));
    models.put("capacity rows on a tour", Files.readString(examples.resolve("tour-capacity.dio")));
    return models;
  }

  private static List<List<Integer>> costs(int cities) {
    Random random = new Random(cities);
    return IntStream.range(0, cities)
        .mapToObj(row -> random.ints(cities, 1, 100).boxed().toList())
        .toList();
  }
}

package org.tspagg.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded tours with side constraints, on points spread evenly over a square. All are solvable. */
final class TourFamilies {
  private static final int SIDE = 1000;

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  private TourFamilies(long seed, int nodes) {
    random = new Random(31 * seed + nodes);
    line("graph g {");
    for (int node = 1; node <= nodes; node++) {
      line("  node n" + node + " at (" + random.nextInt(SIDE) + ", " + random.nextInt(SIDE) + ");");
    }
    line("}");
  }

  /** From a short name to the text of a model. */
  static Map<String, String> models(long seed) {
    Map<String, String> models = new LinkedHashMap<>();
    models.put("capacity50", capacityEquations(seed, 50));
    models.put("prizes100", prizes(seed, 100));
    models.put("precedence30", precedences(seed, 30, 10));
    models.put("vans20", twoVans(seed, 20));
    return models;
  }

  /** The shortest tour that collects exactly what a hidden third of the nodes hold. */
  private static String capacityEquations(long seed, int nodes) {
    TourFamilies model = new TourFamilies(seed, nodes);
    List<Integer> hidden = model.shuffledStops(nodes).subList(0, nodes / 3);
    model.line("tour t in g optional;");
    for (String load : List.of("weight", "volume", "crates")) {
      int[] amounts = model.amounts(load, nodes, 40);
      int total = hidden.stream().mapToInt(node -> amounts[node - 1]).sum();
      model.line("constraint sum(v in g) " + load + "[v] * t.visits[v] = " + total + ";");
    }
    return model.end("minimize t.length;");
  }

  /** The most prizes within about half the length of a tour of all nodes. */
  private static String prizes(long seed, int nodes) {
    TourFamilies model = new TourFamilies(seed, nodes);
    model.amounts("prize", nodes, 100);
    model.line("tour t in g optional;");
    model.line("constraint budget: t.length <= " + Math.round(0.4 * SIDE * Math.sqrt(nodes)) + ";");
    return model.end("maximize sum(v in g) prize[v] * t.visits[v];");
  }

  /** Pickups before their deliveries, with no node in two pairs. */
  private static String precedences(long seed, int nodes, int pairs) {
    TourFamilies model = new TourFamilies(seed, nodes);
    List<Integer> stops = model.shuffledStops(nodes);
    model.line("tour t in g;");
    for (int pair = 0; pair < pairs; pair++) {
      String pickup = "t.position[n" + stops.get(2 * pair) + "]";
      String delivery = "t.position[n" + stops.get(2 * pair + 1) + "]";
      model.line("constraint " + pickup + " < " + delivery + ";");
    }
    return model.end("minimize t.length;");
  }

  /** Each stop is served by one of two vans, which hold 60% of the demand each. */
  private static String twoVans(long seed, int nodes) {
    TourFamilies model = new TourFamilies(seed, nodes);
    int capacity = Arrays.stream(model.amounts("demand", nodes, 20)).sum() * 6 / 10;
    for (String van : List.of("a", "b")) {
      model.line("tour " + van + " in g optional;");
      model.line("constraint sum(v in g) demand[v] * " + van + ".visits[v] <= " + capacity + ";");
    }
    model.line("constraint served[v in 2..g.size]: a.visits[v] + b.visits[v] = 1;");
    return model.end("minimize a.length + b.length;");
  }

  /** Declares a parameter that is 0 at the depot, and from 1 to {@code most} elsewhere. */
  private int[] amounts(String name, int nodes, int most) {
    int[] amounts = random.ints(nodes, 1, most + 1).toArray();
    amounts[0] = 0;
    line("param " + name + " = " + Arrays.toString(amounts) + ";");
    return amounts;
  }

  private List<Integer> shuffledStops(int nodes) {
    List<Integer> stops = new ArrayList<>(IntStream.rangeClosed(2, nodes).boxed().toList());
    Collections.shuffle(stops, random);
    return stops;
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private String end(String objective) {
    line(objective);
    return text.toString();
  }
}

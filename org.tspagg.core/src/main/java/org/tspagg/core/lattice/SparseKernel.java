package org.tspagg.core.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tspagg.core.model.LinearForm;

/** Mutable sparse vectors, at first the unit vectors, that can be looked up by their variables. */
final class SparseKernel {
  private final List<Map<Integer, BigInteger>> vectors = new ArrayList<>();
  private final List<Set<Integer>> vectorsOfVariable = new ArrayList<>();
  private long entries;

  SparseKernel(int variableCount) {
    for (int variable = 0; variable < variableCount; variable++) {
      vectors.add(new HashMap<>(2));
      vectorsOfVariable.add(new HashSet<>(2));
      set(variable, variable, BigInteger.ONE);
    }
  }

  long entries() {
    return entries;
  }

  /** The non-zero entries by variable; not to be changed. */
  Map<Integer, BigInteger> vector(int vector) {
    return vectors.get(vector);
  }

  LinearForm toForm(int vector) {
    LinearForm.Builder form = LinearForm.builder();
    vectors.get(vector).forEach(form::add);
    return form.build();
  }

  /** The form's value at each vector where it is not 0. */
  Map<Integer, BigInteger> valuesOf(LinearForm form) {
    Map<Integer, BigInteger> values = new TreeMap<>();
    for (int term = 0; term < form.size(); term++) {
      Integer variable = form.variable(term);
      for (Integer vector : vectorsOfVariable.get(variable)) {
        BigInteger entry = vectors.get(vector).getOrDefault(variable, BigInteger.ZERO);
        values.put(
            vector,
            values
                .getOrDefault(vector, BigInteger.ZERO)
                .add(entry.multiply(form.coefficient(term))));
      }
    }
    values.values().removeIf(value -> value.signum() == 0);
    return values;
  }

  void subtract(int target, BigInteger times, int source) {
    for (Map.Entry<Integer, BigInteger> entry : vectors.get(source).entrySet()) {
      BigInteger old = vectors.get(target).getOrDefault(entry.getKey(), BigInteger.ZERO);
      set(target, entry.getKey(), old.subtract(times.multiply(entry.getValue())));
    }
  }

  void set(int vector, Integer variable, BigInteger value) {
    if (value.signum() == 0) {
      if (vectors.get(vector).remove(variable) != null) {
        vectorsOfVariable.get(variable).remove(vector);
        entries--;
      }
    } else if (vectors.get(vector).put(variable, value) == null) {
      vectorsOfVariable.get(variable).add(vector);
      entries++;
    }
  }

  void remove(int vector) {
    for (Integer variable : List.copyOf(vectors.get(vector).keySet())) {
      set(vector, variable, BigInteger.ZERO);
    }
  }

  /** The remaining vectors, in groups such that no two groups share a variable. */
  List<List<Integer>> groups() {
    List<List<Integer>> groups = new ArrayList<>();
    BitSet seenVectors = new BitSet();
    BitSet seenVariables = new BitSet();
    for (int first = 0; first < vectors.size(); first++) {
      if (!seenVectors.get(first) && !vectors.get(first).isEmpty()) {
        groups.add(groupOf(first, seenVectors, seenVariables));
      }
    }
    return groups;
  }

  private List<Integer> groupOf(int first, BitSet seenVectors, BitSet seenVariables) {
    List<Integer> group = new ArrayList<>(List.of(first));
    seenVectors.set(first);
    for (int next = 0; next < group.size(); next++) {
      for (int variable : vectors.get(group.get(next)).keySet()) {
        if (seenVariables.get(variable)) {
          continue;
        }
        seenVariables.set(variable);
        for (int vector : vectorsOfVariable.get(variable)) {
          if (!seenVectors.get(vector)) {
            seenVectors.set(vector);
            group.add(vector);
          }
        }
      }
    }
    return group;
  }
}

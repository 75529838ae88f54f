package org.tspagg.solver.tour.formulation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.LinearForm;
import org.tspagg.core.model.Model;
import org.tspagg.core.model.Role;
import org.tspagg.core.model.Variable;

/** Finds the tours for which a model tells a tour from its reverse. */
final class Directions {
  private final Model model;
  private final Map<Role, Integer> variableOf = new HashMap<>();
  private final BitSet directed = new BitSet();

  private Directions(Model model) {
    this.model = model;
    for (int variable = 0; variable < model.variables().size(); variable++) {
      variableOf.put(model.variables().get(variable).role(), variable);
    }
  }

  /** The indices of the tours that need arcs. */
  static BitSet directedTours(Model model) {
    Directions search = new Directions(model);
    for (int tour = 0; tour < model.tours().size(); tour++) {
      search.directed.set(tour, !model.tours().get(tour).graph().isSymmetric());
    }
    model.variables().forEach(search::inspect);
    model.rows().forEach(row -> search.inspect(row.form()));
    search.inspect(model.costForm());
    return search.directed;
  }

  private void inspect(Variable variable) {
    if (variable.role() instanceof Role.Position position && position.node() > 0) {
      directed.set(position.tour());
    } else if (variable.role() instanceof Role.Uses uses && exists(uses)) {
      Integer reverse = reverse(uses);
      if (!variable.bounds().equals(reverse == null ? Bounds.BINARY : model.bounds(reverse))) {
        directed.set(uses.tour());
      }
    }
  }

  private void inspect(LinearForm form) {
    for (int term = 0; term < form.size(); term++) {
      if (model.variables().get(form.variable(term)).role() instanceof Role.Uses uses
          && exists(uses)) {
        Integer reverse = reverse(uses);
        if (reverse == null || !form.coefficientOf(reverse).equals(form.coefficient(term))) {
          directed.set(uses.tour());
        }
      }
    }
  }

  private boolean exists(Role.Uses uses) {
    return model.tours().get(uses.tour()).graph().hasArc(uses.from(), uses.to());
  }

  private @Nullable Integer reverse(Role.Uses uses) {
    return variableOf.get(new Role.Uses(uses.tour(), uses.to(), uses.from()));
  }
}

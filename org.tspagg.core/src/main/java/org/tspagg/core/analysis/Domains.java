package org.tspagg.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.tspagg.core.model.Bounds;
import org.tspagg.core.model.Model;

/** The current bounds of a model's variables, with a trail that explains and undoes changes. */
final class Domains {
  /** The cause of a change that no row forced. */
  static final int CHOICE = -1;

  /** A variable had these bounds until a row, or a {@link #CHOICE}, narrowed them. */
  record Change(int variable, Bounds before, int row) {}

  private Bounds[] bounds;
  private final List<Change> trail = new ArrayList<>();

  Domains(Model model) {
    bounds = new Bounds[model.variables().size()];
    for (int variable = 0; variable < bounds.length; variable++) {
      bounds[variable] = model.bounds(variable);
    }
  }

  /** Starts afresh, and makes all changes in the given array. */
  void adopt(Bounds[] box) {
    bounds = box;
    trail.clear();
  }

  Bounds of(int variable) {
    return bounds[variable];
  }

  List<Bounds> all() {
    return List.of(bounds);
  }

  void narrow(int variable, Bounds narrower, int row) {
    trail.add(new Change(variable, bounds[variable], row));
    bounds[variable] = narrower;
  }

  int changeCount() {
    return trail.size();
  }

  Change change(int index) {
    return trail.get(index);
  }

  void undoTo(int changeCount) {
    while (trail.size() > changeCount) {
      Change change = trail.remove(trail.size() - 1);
      bounds[change.variable()] = change.before();
    }
  }
}

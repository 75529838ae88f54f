package org.tspagg.dsl.lowering;

import java.util.Set;
import org.tspagg.dsl.syntax.ParsedStatement;

/** A bound statement, with the names that it needs. Compared by identity. */
final class Step {
  final ParsedStatement statement;
  final Definition definition;
  final Set<Entity> needs;
  boolean faulty;

  Step(ParsedStatement statement, Definition definition, Scope scope) {
    this.statement = statement;
    this.definition = definition;
    this.needs = scope.needs();
    this.faulty = scope.isFaulty();
  }

  boolean canRun() {
    for (Entity needed : needs) {
      if (needed.broken) {
        return false;
      }
    }
    for (Entity defined : definition.defines()) {
      if (defined.broken) {
        return false;
      }
    }
    return !faulty;
  }
}

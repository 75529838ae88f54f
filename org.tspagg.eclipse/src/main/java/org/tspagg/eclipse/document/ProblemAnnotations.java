package org.tspagg.eclipse.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Underlines problems in a file outside the workspace, where no marker does that. */
final class ProblemAnnotations {
  private final IAnnotationModelExtension model;
  private Annotation[] shown = {};

  ProblemAnnotations(IAnnotationModelExtension model) {
    this.model = model;
  }

  void show(List<Problem> problems) {
    Map<Annotation, Position> added = new HashMap<>();
    for (Problem problem : problems) {
      added.put(
          new Annotation(type(problem), false, problem.message()),
          new Position(problem.start(), problem.end() - problem.start()));
    }
    model.replaceAnnotations(shown, added);
    shown = added.keySet().toArray(Annotation[]::new);
  }

  private static String type(Problem problem) {
    return "org.eclipse.ui.workbench.texteditor."
        + switch (problem.severity()) {
          case IMarker.SEVERITY_ERROR -> "error";
          case IMarker.SEVERITY_WARNING -> "warning";
          default -> "info";
        };
  }
}

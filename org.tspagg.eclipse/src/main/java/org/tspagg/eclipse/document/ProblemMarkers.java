package org.tspagg.eclipse.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.tspagg.eclipse.DioPlugin;

/** Keeps one file's rows in the Problems view. A job, since the workspace may be locked. */
final class ProblemMarkers extends WorkspaceJob {
  private static final String TYPE = DioPlugin.ID + ".problem";

  /** A marker's attribute holds under 64 KB. */
  private static final int LONGEST_MESSAGE = 20_000;

  private final IResource owner;
  private final Map<String, Object> origin;
  private final List<IMarker> markers = new ArrayList<>();
  private volatile List<Problem> wanted = List.of();
  private boolean isFirstRun = true;

  ProblemMarkers(IResource owner, Map<String, Object> origin) {
    super("Updating Dio problems");
    this.owner = owner;
    this.origin = origin;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /** A file outside the workspace can own no markers, so the workspace's root stands in. */
  static ProblemMarkers outsideWorkspace(IPath file) {
    return new ProblemMarkers(
        ResourcesPlugin.getWorkspace().getRoot(),
        Map.of(
            MarkerViewUtil.NAME_ATTRIBUTE, file.lastSegment(),
            MarkerViewUtil.PATH_ATTRIBUTE, file.removeLastSegments(1).toOSString()));
  }

  void show(List<Problem> problems) {
    wanted = problems;
    schedule();
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    owner.getWorkspace().deleteMarkers(markers.toArray(IMarker[]::new));
    markers.clear();
    if (owner.isAccessible()) {
      if (isFirstRun && owner.getType() == IResource.FILE) {
        // A file that was moved or renamed brings along the markers made under its old name.
        owner.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      }
      isFirstRun = false;
      for (Problem problem : wanted) {
        markers.add(owner.createMarker(TYPE, attributes(problem)));
      }
    }
    return Status.OK_STATUS;
  }

  private Map<String, Object> attributes(Problem problem) {
    String message = problem.message();
    Map<String, Object> attributes = new HashMap<>(origin);
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(IMarker.SEVERITY, problem.severity());
    attributes.put(IMarker.LINE_NUMBER, problem.line());
    attributes.put(IMarker.CHAR_START, problem.start());
    attributes.put(IMarker.CHAR_END, problem.end());
    return attributes;
  }
}

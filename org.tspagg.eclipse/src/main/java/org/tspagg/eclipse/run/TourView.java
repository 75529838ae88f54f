package org.tspagg.eclipse.run;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.Ui;

/** Draws the tours of the latest run that has any, as they improve. */
public final class TourView extends ViewPart {
  private static final String ID = DioPlugin.ID + ".tour";

  private @Nullable TourCanvas canvas;
  private @Nullable TourLegend legend;
  private String followedRun = "";

  /** Brings the view up for a run, and leaves the focus where it is. */
  static void follow(String run) {
    Ui.page()
        .ifPresent(
            page -> {
              try {
                if (page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof TourView view) {
                  view.followedRun = run;
                }
              } catch (PartInitException failure) {
                Ui.complain(Ui.reason(failure));
              }
            });
  }

  static void update(String run, TourScene scene, String caption) {
    for (var window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      if (window.getActivePage() != null
          && window.getActivePage().findView(ID) instanceof TourView view
          && view.canvas != null
          && view.legend != null
          && view.followedRun.equals(run)) {
        view.setContentDescription(caption);
        view.canvas.show(scene);
        view.legend.show(scene);
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    canvas = new TourCanvas(parent);
    canvas.setLayoutData(new GridData(GridData.FILL_BOTH));
    legend = new TourLegend(parent);
    Stop stop = new Stop();
    getViewSite().getActionBars().getToolBarManager().add(stop);
    parent.addDisposeListener(event -> stop.dispose());
    setContentDescription("Run a model that has a tour to see it here.");
  }

  @Override
  public void setFocus() {
    if (canvas != null) {
      canvas.setFocus();
    }
  }
}

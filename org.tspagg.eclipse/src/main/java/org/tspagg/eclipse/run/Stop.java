package org.tspagg.eclipse.run;

import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.tspagg.eclipse.DioPlugin;
import org.tspagg.eclipse.Ui;

/** Cancels every run, without a trip to the Progress view. Enabled while there is one. */
final class Stop extends Action {
  private final IJobChangeListener watcher =
      new JobChangeAdapter() {
        @Override
        public void running(IJobChangeEvent event) {
          follow(event.getJob());
        }

        @Override
        public void done(IJobChangeEvent event) {
          follow(event.getJob());
        }
      };

  Stop() {
    super("Stop Solving");
    setToolTipText("Stop solving, and keep the best solution so far");
    setImageDescriptor(
        ImageDescriptor.createFromURL(DioPlugin.get().getBundle().getEntry("icons/stop.png")));
    Job.getJobManager().addJobChangeListener(watcher);
    setEnabled(RunJob.isAnyRunning());
  }

  @Override
  public void run() {
    RunJob.cancelAll();
  }

  void dispose() {
    Job.getJobManager().removeJobChangeListener(watcher);
  }

  private void follow(Job job) {
    if (job instanceof RunJob) {
      Ui.later(() -> setEnabled(RunJob.isAnyRunning()));
    }
  }
}

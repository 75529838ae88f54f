package org.tspagg.eclipse;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The way to and from the UI thread. */
public final class Ui {
  private static final int PATIENCE_SECONDS = 60;

  private Ui() {}

  /** Runs the work on the UI thread, unless the workbench has closed by then. */
  public static void later(Runnable work) {
    if (isRunning()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (isRunning()) {
                  work.run();
                }
              });
    }
  }

  /**
   * For the parts of Eclipse that want an answer as a return value. The UI thread goes on handling
   * events meanwhile. Empty if the answer failed, was cancelled or never came.
   */
  public static <T> Optional<T> await(CompletableFuture<T> answer) {
    CompletableFuture<Optional<T>> settled =
        answer
            .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
            .handle((value, failure) -> Optional.ofNullable(value));
    Display display = Display.getCurrent();
    if (display != null) {
      var unused = settled.thenRun(() -> later(() -> {}));
      while (!settled.isDone() && isRunning()) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
      return settled.getNow(Optional.empty());
    }
    return settled.join();
  }

  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Shows an error in a dialog and in the log, from any thread. */
  public static void complain(String message) {
    later(
        () ->
            StatusManager.getManager()
                .handle(Status.error(message), StatusManager.SHOW | StatusManager.LOG));
  }

  /** What went wrong, without the names of the exceptions that carried it. */
  public static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean isWrapper =
        failure instanceof CompletionException || failure instanceof ExecutionException;
    if (isWrapper && cause != null) {
      return reason(cause);
    }
    return Optional.ofNullable(failure.getMessage()).orElseGet(failure::toString);
  }

  public static boolean isRunning() {
    return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
  }
}

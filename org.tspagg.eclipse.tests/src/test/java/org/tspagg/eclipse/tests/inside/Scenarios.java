package org.tspagg.eclipse.tests.inside;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Properties;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs JUnit inside the workbench, on a thread of its own, then closes the workbench. */
public final class Scenarios implements IStartup, TestExecutionListener {
  /** From each scenario to its failure, which is empty if it passed. */
  public static final String RESULTS = "results.properties";

  /** The ids of the workbench's processes as it closed. */
  public static final String PROCESSES = "processes.txt";

  /** The folder for files that are not in the workspace. */
  public static final String OUTSIDE = "outside";

  private final Properties results = new Properties();

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(this::runAll, "Scenarios");
    thread.setContextClassLoader(getClass().getClassLoader());
    thread.start();
  }

  private void runAll() {
    try (OutputStream out = Files.newOutputStream(Scenario.WORK.resolve(RESULTS))) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      selectClass(Checking.class),
                      selectClass(Editing.class),
                      selectClass(Surviving.class),
                      selectClass(Running.class))
                  .build(),
              this);
      results.store(out, null);
      Running.startLongRun("last.dio");
      Files.write(
          Scenario.WORK.resolve(PROCESSES),
          ProcessHandle.current().descendants().map(child -> "" + child.pid()).toList());
    } catch (Exception failure) {
      throw new AssertionError(failure);
    } finally {
      Desktop.tidy();
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
    if (test.isTest() || result.getThrowable().isPresent()) {
      results.setProperty(test.getDisplayName(), trace.toString());
      System.out.println(test.getDisplayName() + " " + result);
    }
  }
}

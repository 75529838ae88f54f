package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/**
 * Every scenario ends with a screenshot and an empty workbench, and fails if errors were logged.
 */
abstract class Scenario {
  static final Path WORK = Path.of(System.getProperty("dio.work"));
  static final String IMPOSSIBLE = "var x, y, z, w;\nconstraint load: 5x + 6y + 7z + 9w = 8;\n";

  final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("dio.root"), "examples", name));
  }

  static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.tspagg.eclipse");
  }

  @BeforeEach
  void watchLog() {
    Desktop.tidy();
    Desktop.run(
        () ->
            Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                .forEach(console -> ((TextConsole) console).clearConsole()));
    Platform.addLogListener(log);
  }

  @AfterEach
  void checkLog(TestInfo test) {
    Desktop.screenshot(test.getTestMethod().orElseThrow().getName());
    Desktop.tidy();
    Platform.removeLogListener(log);
    assertThat(errors).as("errors in Eclipse's log").isEmpty();
  }
}

package org.tspagg.eclipse.run;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.tspagg.eclipse.DioPlugin;

/** The console "Dio", to which every run adds its result. */
final class ResultConsole {
  private static final String TYPE = DioPlugin.ID + ".results";
  private static final int KEPT_CHARACTERS = 4_000_000;

  private ResultConsole() {}

  /** In one piece, so that runs which end together do not mix their lines. Not on the UI thread. */
  static synchronized void print(String title, String text) {
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    MessageConsole console =
        Arrays.stream(consoles.getConsoles())
            .filter(open -> TYPE.equals(open.getType()))
            .map(MessageConsole.class::cast)
            .findAny()
            .orElseGet(() -> create(consoles));
    try (var stream = console.newMessageStream()) {
      stream.println("── " + title + " ──\n" + text.stripTrailing() + "\n");
    } catch (IOException failure) {
      DioPlugin.get().getLog().error("Cannot write to the console", failure);
    }
    consoles.showConsoleView(console);
  }

  private static MessageConsole create(IConsoleManager consoles) {
    MessageConsole console = new MessageConsole("Dio", TYPE, null, "UTF-8", true);
    console.setWaterMarks(KEPT_CHARACTERS, 2 * KEPT_CHARACTERS);
    consoles.addConsoles(new IConsole[] {console});
    return console;
  }
}

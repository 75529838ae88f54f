package org.tspagg.dsl.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.tspagg.cli.Console;
import org.tspagg.cli.Main;

/** What one command line printed, and its exit code. */
public record DioRun(int code, String out, String err) {
  /** Runs the command line in this process, which is much quicker than {@link DioProcess}. */
  public static DioRun of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
    int code =
        Main.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new DioRun(code, out.toString(), err.toString());
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}

package org.tspagg.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The `dio` command. */
@Command(
    name = "dio",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    usageHelpWidth = 100,
    sortOptions = false)
public final class Main {
  private static final List<Class<? extends DioCommand>> COMMANDS =
      List.of(
          // One command a line, in the order of the help.
          SolveCommand.class,
          CheckCommand.class,
          AggregateCommand.class,
          FrobeniusCommand.class,
          CompareCommand.class,
          ConvertCommand.class,
          FormatCommand.class,
          LspCommand.class,
          DoctorCommand.class);

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  private Main() {}

  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    int code = run(console, arguments);
    console.flush();
    Interruption.exit(code);
  }

  /** Runs one command line and returns its exit code. */
  public static int run(Console console, String... arguments) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    commandsFor(arguments).forEach(line::addSubcommand);
    line.getCommandSpec()
        .usageMessage()
        .description("Checks, aggregates and solves integer models, exactly.")
        .footer(ExitCode.HELP);
    line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      CommandLine.ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.DONE;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(console.err());
        return ExitCode.BAD_INPUT;
      }
      return ((DioCommand) parsed.subcommand().commandSpec().userObject()).run(console);
    } catch (Exception | StackOverflowError | OutOfMemoryError failure) {
      return Failures.report(failure, console, main.debug);
    }
  }

  /** Reading a command's annotations takes time, so only the one that is named is read. */
  private static List<Class<? extends DioCommand>> commandsFor(String[] arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    for (Class<? extends DioCommand> command : COMMANDS) {
      if (command.getSimpleName().equalsIgnoreCase(first + "Command")) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }
}

package org.tspagg.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.tspagg.dsl.ide.DioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements DioCommand {
  @Option(names = "--stdio", hidden = true, description = "Ignored; many clients pass it.")
  boolean stdio;

  @Override
  public int run(Console console) {
    // Whatever a library prints would corrupt the protocol.
    System.setOut(System.err);
    return DioServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
  }
}

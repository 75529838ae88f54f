import { dirname } from 'node:path';
import type { OutputChannel } from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  type Executable,
} from 'vscode-languageclient/node';
import type { Programs } from '../settings';
import { expandHome } from './java';

export function serverCommand(java: string, jar: string, programs: Programs): Executable {
  const env = { ...process.env };
  if (programs['glpk.folder']) {
    env.DIO_GLPK = expandHome(programs['glpk.folder']);
  }
  if (programs['glpk.glpsol']) {
    env.DIO_GLPSOL = expandHome(programs['glpk.glpsol']);
  }
  // In the C locale, Java 17 cannot open a file whose name has an accent.
  const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? 'C';
  if (process.platform === 'linux' && ['C', 'POSIX'].includes(locale)) {
    env.LC_ALL = 'C.UTF-8';
  }
  const options = ['-Xms256m', '-XX:-UsePerfData', '-Xlog:disable'];
  return {
    command: java,
    args: [...options, '-cp', jar, 'org.tspagg.cli.Main', 'lsp'],
    // Not the workspace, where a relative path could reach a program of its choosing.
    options: { env, cwd: dirname(java) },
  };
}

/** A client for the life of one server process. It logs its troubles and shows none. */
export class DioClient extends LanguageClient {
  constructor(command: Executable, log: OutputChannel, onClosed: () => void) {
    super('dio', 'Dio', command, {
      documentSelector: [{ language: 'dio' }],
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: {
        runEvents: true,
        solveCommand: 'dio.run',
        compareCommand: 'dio.compareStrategies',
      },
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          // The client must first give up its commands and diagnostics.
          setTimeout(onClosed);
          return { action: CloseAction.DoNotRestart, message: 'The server ended.', handled: true };
        },
      },
    });
  }

  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

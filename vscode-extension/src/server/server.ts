import { commands, EventEmitter, window, type OutputChannel } from 'vscode';
import { messageOf, plainText } from '../plainText';
import { programs, type Programs } from '../settings';
import { DioClient, serverCommand } from './client';
import { findJava, NoJava, thisSystem } from './java';

const MOST_CRASHES = 5;
const CRASH_MEMORY_MS = 3 * 60_000;

export type Health = 'starting' | 'ready' | 'noJava' | 'down';

/** Keeps a language server running, and tells the user when it cannot. */
export class Server {
  health: Health = 'starting';
  private readonly healthChanged = new EventEmitter<void>();
  readonly onHealthChanged = this.healthChanged.event;

  private current: Promise<DioClient | undefined> = Promise.resolve(undefined);
  private startedWith: Programs | undefined;
  private crashes: number[] = [];

  constructor(
    private readonly jar: string,
    private readonly log: OutputChannel,
  ) {}

  /** If the server is down it gets another try; if that fails, the user has been told why. */
  client(): Promise<DioClient | undefined> {
    return this.health === 'noJava' || this.health === 'down' ? this.restart() : this.current;
  }

  restart(): Promise<DioClient | undefined> {
    this.setHealth('starting');
    this.startedWith = programs();
    const chosen = this.startedWith;
    this.current = this.stop().then(() => this.start(chosen));
    return this.current;
  }

  /** Starts the server anew if the settings now name other programs. */
  followSettings(): void {
    if (JSON.stringify(programs()) !== JSON.stringify(this.startedWith)) {
      void this.restart();
    }
  }

  async stop(): Promise<void> {
    const client = await this.current;
    if (client?.isRunning()) {
      await client.stop().catch((error: unknown) => this.log.appendLine(messageOf(error)));
    }
  }

  private async start(chosen: Programs): Promise<DioClient | undefined> {
    try {
      const java = await findJava(chosen['java.home'], thisSystem());
      this.log.appendLine(`Starting the language server with ${java}`);
      let onClosed: () => void;
      const client = new DioClient(serverCommand(java, this.jar, chosen), this.log, () =>
        onClosed(),
      );
      await new Promise((resolve, reject) => {
        onClosed = () => reject(new Error('it ended at once'));
        client.start().then(resolve, reject);
      });
      onClosed = () => this.recover();
      this.setHealth('ready');
      return client;
    } catch (error) {
      if (error instanceof NoJava) {
        void this.giveUp('noJava', error.message);
      } else {
        void this.giveUp('down', `Dio's language server did not start: ${messageOf(error)}`);
      }
      return undefined;
    }
  }

  private recover(): void {
    if (this.health !== 'ready') {
      return;
    }
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_MEMORY_MS), now];
    if (this.crashes.length < MOST_CRASHES) {
      void this.restart();
    } else {
      this.crashes = [];
      void this.giveUp('down', `Dio's language server crashed ${MOST_CRASHES} times in a row.`);
    }
  }

  private async giveUp(health: Health, message: string): Promise<void> {
    this.setHealth(health);
    this.log.appendLine(message);
    const help = health === 'noJava' ? 'Open Settings' : 'Show Log';
    switch (await window.showErrorMessage(plainText(message), 'Try Again', help)) {
      case 'Try Again':
        await this.client();
        break;
      case 'Open Settings':
        await commands.executeCommand('workbench.action.openSettings', 'dio.java.home');
        break;
      case 'Show Log':
        this.log.show();
    }
  }

  private setHealth(health: Health): void {
    this.health = health;
    this.healthChanged.fire();
  }
}

import { setTimeout as pause } from 'node:timers/promises';

/** Only against hangs: a loaded machine must pass too. */
export const PATIENCE_MS = Number(process.env.DIO_PATIENCE ?? 120) * 1000;

/** Asks until the answer is truthy, and gives that answer. */
export async function until<Answer>(
  what: string,
  ask: () => Answer | false | undefined | Promise<Answer | false | undefined>,
): Promise<Answer> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) {
      return answer;
    }
    await pause(150);
  }
  throw new Error(`Waited in vain until ${what}.`);
}

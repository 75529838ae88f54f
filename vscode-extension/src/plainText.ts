const ZERO_WIDTH_SPACE = '\u200b';

/**
 * VS Code turns `[a](command:b)` in a notification into a link and `$(c)` in a label into an icon.
 * Words that may come from a model or a file name pass through here first.
 */
export function plainText(words: string): string {
  return words.replace(/(?<=[\]$])\(/g, `${ZERO_WIDTH_SPACE}(`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

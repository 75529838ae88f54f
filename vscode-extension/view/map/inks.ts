const COLOURS = 6;

// The counts differ, so that thirty tours pass before both repeat.
const DASHES = [[], [7, 5], [0.1, 4.5], [11, 5, 0.1, 5], [16, 6]];

export function colourOf(tour: number): string {
  return `--tour-${tour % COLOURS}`;
}

export function dashesOf(tour: number): number[] {
  return DASHES[tour % DASHES.length] ?? [];
}

import type { Culprit } from '../src/messages';
import { button, html, section } from './dom';
import { ask } from './host';

const MOST_NAMES = 12;
const KEYWORD_AND_NAME = /^constraint\s+([\p{L}\p{N}_]+\s*:\s*)?/u;

/** The constraints that cannot hold together, each a link to its line. */
export function conflictSection(culprits: Culprit[], reason: string): HTMLElement {
  const members = culprits.reduce((sum, { names }) => sum + names.length, 0);
  const title = members === 1 ? 'At fault' : `These ${members} constraints cannot hold together`;
  const element = section('conflict', title);
  const list = html('div', 'culprits');
  element.append(list, html('p', 'reason', reason));
  for (const { names, line, source } of culprits) {
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
    const place = `line ${line + 1}`;
    const label = names.slice(0, MOST_NAMES).join(', ') + more;
    const link = button(
      'culprit',
      () => ask({ kind: 'reveal', line }),
      html('strong', '', label !== place && label),
      html('code', '', source.replace(KEYWORD_AND_NAME, '')),
      html('span', 'link', place),
    );
    link.role = 'link';
    list.append(link);
  }
  return element;
}

import type { Culprit } from '../src/messages';
import { button, html, section } from './dom';
import { ask } from './host';

const MOST_NAMES = 12;

/** The constraints that cannot hold together, each a link to its line. */
export function conflictSection(culprits: Culprit[]): HTMLElement {
  const members = culprits.reduce((sum, { names }) => sum + names.length, 0);
  const title = members === 1 ? 'At fault' : `These ${members} constraints cannot hold together`;
  const element = section('conflict', title);
  for (const { names, line, source } of culprits) {
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
    const link = button(
      'culprit',
      () => ask({ kind: 'reveal', line }),
      html('strong', '', names.slice(0, MOST_NAMES).join(', ') + more),
      html('span', 'link', `line ${line + 1}`),
      html('code', '', source),
    );
    link.role = 'link';
    element.append(link);
  }
  return element;
}

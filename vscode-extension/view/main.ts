import type { RunEvent } from '../src/messages';
import { fill } from './dom';
import { ask } from './host';
import { Report } from './report';

let report: Report | undefined;

addEventListener('message', ({ data, origin }: MessageEvent<RunEvent[]>) => {
  for (const event of origin === location.origin ? data : []) {
    if (event.kind === 'opened') {
      report?.stopClock();
      report = new Report(event.task, event.model);
      fill(document.body, report.element);
    } else {
      report?.take(event);
    }
  }
});

// A theme arrives as new attributes of the root, which a canvas does not follow by itself.
new MutationObserver(() => report?.repaint()).observe(document.documentElement, {
  attributes: true,
});

ask({ kind: 'ready' });

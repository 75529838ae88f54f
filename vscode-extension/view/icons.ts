import { svg } from './dom';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13';

const OUTLINES = {
  optimal: `${RING}M5.2 8.2l1.9 1.9l3.7-4`,
  feasible: 'M3 8.5l3.2 3.2l6.8-7.4',
  infeasible: `${RING}M3.4 12.6l9.2-9.2`,
  unbounded: 'M8 8C6 4.5 1.5 4.5 1.5 8S6 11.5 8 8S14.5 4.5 14.5 8S10 11.5 8 8',
  unknown: `${RING}M6.2 6.3a1.8 1.8 0 1 1 2.6 1.6Q8 8.3 8 9.2M8 11.3v.1`,
  failed: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  running: 'M8 1.5a6.5 6.5 0 1 0 6.5 6.5',
  compare: 'M2.5 2v12M5 4h8.5M5 8h3.5M5 12h6',
  solve: 'M4.5 2.8l8.5 5.2l-8.5 5.2z',
  stop: 'M3.5 3.5h9v9h-9z',
  export: 'M8 2v8M5 7.2l3 3l3-3M2.5 10.5v3h11v-3',
  copy: 'M5.5 5.5h8v8h-8zM3.5 10.5h-1v-8h8v1',
  zoomIn: 'M3.5 8h9M8 3.5v9',
  zoomOut: 'M3.5 8h9',
  fit: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3',
};

export type Icon = keyof typeof OUTLINES;

export function icon(name: Icon): SVGElement {
  return svg(
    'svg',
    { class: `icon ${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    svg('path', { d: OUTLINES[name] }),
  );
}

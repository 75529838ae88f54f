import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Trial } from '../../src/protocol';
import { digits, duration, magnitude, percent } from '../../view/format';
import { curves } from '../../view/plot/history';
import { fastest } from '../../view/verdict';

test('numbers keep their digits and take no exponent', () => {
  const values = [Number.MAX_SAFE_INTEGER, -1e-7, 0.1, 123456.789012345, '9'.repeat(40)];
  assert.deepEqual(values.map(digits), [
    '9007199254740991',
    '-0.0000001',
    '0.1',
    '123456.789012345',
    '9'.repeat(40),
  ]);
});

test('magnitudes go on past the largest double', () => {
  assert.equal(magnitude(-1000), 3);
  assert.equal(magnitude(`1${'0'.repeat(400)}`), 400);
});

test('an open gap never reads as closed', () => {
  assert.deepEqual([0, 1e-9, 0.5].map(percent), ['0%', '0.01%', '50.00%']);
});

test('durations change unit without an odd last value', () => {
  assert.deepEqual([0, 0.0204, 0.9999, 59.99, 125].map(duration), [
    '< 1 ms',
    '20 ms',
    '1.0 s',
    '1 min 0 s',
    '2 min 5 s',
  ]);
});

test('a strategy that gave up early is not the fastest', () => {
  const trials: Trial[] = [
    { strategy: 'refused', status: 'unknown', seconds: 0 },
    { strategy: 'stopped', status: 'feasible', objective: 5, seconds: 1 },
    { strategy: 'slow', status: 'optimal', objective: 4, seconds: 3 },
    { strategy: 'quick', status: 'optimal', objective: 4, seconds: 2 },
  ];
  assert.equal(fastest(trials)?.strategy, 'quick');
  assert.equal(fastest(trials.slice(0, 2)), undefined);
});

test('the plot has a step for each change, and a wild first value does not set its scale', () => {
  const shown = curves(
    [
      { seconds: 0, objective: 9000 },
      { seconds: 0.1, objective: 110, bound: -90.5 },
      { seconds: 5, objective: 110, bound: 100 },
    ],
    10,
  );
  assert.ok(shown);
  assert.deepEqual(shown.best, [
    [0, 9000],
    [0.1, 110],
  ]);
  assert.deepEqual(shown.bound, [
    [0.1, -90.5],
    [5, 100],
  ]);
  const [low, high] = shown.range;
  assert.ok(low < -90.5 && high > 110 && high < 200);
});

test('the plot tells apart values that differ in their thirtieth digit', () => {
  const huge = 10n ** 30n;
  const shown = curves([{ seconds: 1, objective: String(huge + 7n), bound: String(huge) }], 2);
  assert.deepEqual([shown?.origin, shown?.best, shown?.bound], [huge + 7n, [[1, 0]], [[1, -7]]]);
});

test('there is no plot without an objective, nor of a value found and proved at once', () => {
  assert.equal(curves([{ seconds: 0.1, objective: 5, bound: 5 }], 0.1), undefined);
  assert.equal(curves([{ seconds: 1 }], 2), undefined);
});

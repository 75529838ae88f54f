import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Camera, type Leg } from '../../view/map/camera';
import { Labels } from '../../view/map/labels';
import { Scene } from '../../view/map/scene';

const SCREEN = { width: 400, height: 300 };
const MARGIN = { x: 50, y: 20 };
const NO_ZOOM = { k: 1, x: 0, y: 0 };

test('a layout is centred at one scale, also a line or a single node', () => {
  const corner = (width: number, height: number) =>
    new Camera({ width, height }, SCREEN, MARGIN, NO_ZOOM).toScreen({ x: width, y: height });
  assert.deepEqual(corner(1, 0.5), { x: 350, y: 225 });
  assert.deepEqual(corner(0, 1), { x: 200, y: 280 });
  assert.deepEqual(corner(0, 0), { x: 200, y: 150 });
});

test('the pointer finds what is drawn under it, at any zoom', () => {
  const camera = new Camera({ width: 1, height: 0.5 }, SCREEN, MARGIN, { k: 4, x: -300, y: -80 });
  assert.deepEqual(camera.toLayout(camera.toScreen({ x: 0.25, y: 0.5 })), { x: 0.25, y: 0.5 });
});

test('a leg across the screen is drawn though its ends are outside', () => {
  const camera = new Camera({ width: 1, height: 1 }, SCREEN, MARGIN, NO_ZOOM);
  assert.ok(camera.sees({ x: -10, y: 100 }, { x: 900, y: 120 }));
  assert.ok(!camera.sees({ x: -10, y: 100 }, { x: -5, y: 120 }));
});

test('names keep clear of legs and of each other, and are left out when there is no room', () => {
  const node = { x: 200, y: 150 };
  const eastward: Leg = [node, { x: 390, y: 150 }];
  const labels = new Labels(SCREEN, [node], 4, [eastward]);
  const places = Array.from({ length: 9 }, () => labels.place(node, 4, 60));
  assert.deepEqual([places[0]?.x, places[0]?.y], [162, 150]);
  assert.notDeepEqual(places[1], places[0]);
  assert.equal(places[8], undefined);
});

test('a node is skipped only if no tour of its own graph visits it', () => {
  const graph = { name: 'g', nodes: ['a', 'b', 'c', 'd'], x: [0, 1, 1, 0], y: [0, 0, 1, 1] };
  const scene = new Scene(graph, [
    { name: 'other', graph: 'h' },
    { name: 'constructor', graph: 'g' },
    { name: 'van', graph: 'g' },
  ]);
  scene.update({});
  assert.equal(scene.skipped.size, 0);
  const tour = (...nodes: number[]) => ({ nodes, length: 1 });
  scene.update({ other: tour(1, 4), constructor: tour(1, 2), van: tour(1, 3) });
  assert.deepEqual(
    scene.routes.map(({ number }) => number),
    [1, 2],
  );
  assert.deepEqual(
    scene.places.slice(2).map((place) => scene.describe(place)),
    [['van: stop 2 of 2'], ['skipped']],
  );
});

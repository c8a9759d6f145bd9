import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differenceRows } from '../../main/resources/META-INF/resources/app/sweep/differenceRows.js';

const ORIGIN = 'trophic-0.2.0/study-3f2a9c01b7de/seed-1';

function compare(names, { files = [], keyCount = names.length, otherOrigin = 'trophic-0.2.0/study-0/seed-1' } = {}) {
  const keys = names.map((key) => ({ key, value: [], otherValue: [] }));
  return differenceRows({ keys, keyCount, files }, ORIGIN, otherOrigin);
}

test('studies are the same only if their keys, files and versions are', () => {
  assert.match(compare([]).summary, /are the same/);
  assert.equal(
    compare([], { files: [{ name: 'links.csv', size: 9, otherSize: 9 }] }).summary,
    'The two studies differ in links.csv.',
  );
  const [row] = compare([], { otherOrigin: ORIGIN.replace('0.2.0', '0.1.0') }).rows;
  assert.deepEqual([row.key, row.value[0].text, row.otherValue[0].text], ['version of Trophic', '0.2.0', '0.1.0']);
});

test('what can change the results comes before wording', () => {
  assert.equal(compare(['name', 'model.ea']).summary, 'The two studies differ in model.ea and name.');
  assert.equal(compare(['name', 'labels.d']).summary, 'The two studies differ only in name and labels.d.');
});

test('keys that are not listed are counted', () => {
  const { summary, unlisted } = compare(['a', 'b', 'c', 'd', 'e'], { keyCount: 12 });
  assert.equal(summary, 'The two studies differ in a, b, c, d and 8 more.');
  assert.equal(unlisted, 7);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesToSend, matchFiles, withFiles } from '../../main/resources/META-INF/resources/app/editor/dataFiles.js';

const files = (...names) => names.map((name) => ({ name, content: `content of ${name}` }));
const matched = (text, ...names) =>
  Object.fromEntries(matchFiles(text, files(...names)).map(({ path, file }) => [path, file?.name]));

test('finds paths in flow, block, quoted and swept values, but not in comments or prose', () => {
  const text = `name: From lake.csv
description: >-
  Read from old.csv
model: {kind: food-web, links: $web, nodes: "my pond/nodes, 2020.csv"} # was other.csv
landscape:
  links: C:\\data\\channels.tsv
sweep:
  web:
    - a b.csv
    - {file: 'Bob''s.xlsx', sheet: Summer}`;
  assert.deepEqual(Object.keys(matched(text)), [
    'my pond/nodes, 2020.csv',
    'C:\\data\\channels.tsv',
    'a b.csv',
    "Bob's.xlsx",
  ]);
});

test('matches a bare name, and a file from a folder above the study', () => {
  assert.deepEqual(matched('links: pond/links.csv\nnodes: ../pond/nodes.csv', 'links.csv', 'work/pond/nodes.csv'), {
    'pond/links.csv': 'links.csv',
    '../pond/nodes.csv': 'work/pond/nodes.csv',
  });
});

test('matches a file with an unusual ending once it is there', () => {
  assert.deepEqual(matched('{"links":"data/web.edges"}', 'web.edges'), { 'data/web.edges': 'web.edges' });
});

test('never guesses between files or between paths of one name', () => {
  const both = 'web: [pond/links.csv, lake/links.csv]';
  assert.deepEqual(matched(both, 'links.csv'), { 'pond/links.csv': undefined, 'lake/links.csv': undefined });
  assert.deepEqual(matched(both, 'all/pond/links.csv'), {
    'pond/links.csv': 'all/pond/links.csv',
    'lake/links.csv': undefined,
  });
  assert.deepEqual(matched('links: links.csv', 'a/links.csv', 'b/links.csv'), { 'links.csv': undefined });
});

test('a new upload replaces the file in its role, and only files in use are sent', () => {
  const text = 'links: pond/links.csv';
  const all = withFiles(text, files('pond/links.csv', 'spare.csv'), files('links.csv'));
  assert.deepEqual(filesToSend(text, all), [{ name: 'pond/links.csv', content: 'content of links.csv' }]);
});

test('a table that was given beside the study goes along unnamed', () => {
  assert.deepEqual(
    filesToSend('model: {ea: $ea}', files('params:runs.csv', 'old.csv')).map(({ name }) => name),
    ['params:runs.csv'],
  );
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { DEFINITIONS, lookUp } from '../../main/resources/META-INF/resources/glossary/definitions.js';

// The engine's SchemaTest holds these two lists to the outputs that exist.
const { output, part } = JSON.parse(
  readFileSync(new URL('../../../../docs/study.schema.json', import.meta.url), 'utf8'),
).$defs;

test('every output has a definition, and nothing else has', () => {
  assert.deepEqual(Object.keys(DEFINITIONS).sort(), output.enum.toSorted());
  for (const [name, { title, what, formulas, reading }] of Object.entries(DEFINITIONS)) {
    assert.ok(title && what && formulas.length && reading, name);
  }
});

test('every part has a definition, and nothing else has', () => {
  const defined = Object.entries(DEFINITIONS).flatMap(([name, { parts = {} }]) =>
    Object.keys(parts).map((key) => `${name}.${key}`),
  );
  const isGroup = (name) => part.enum.some((other) => other.startsWith(`${name}.`));
  assert.deepEqual(defined.sort(), part.enum.filter((name) => !isGroup(name)).sort());
});

test('a field leads to its output and part, and another name to nothing', () => {
  assert.deepEqual(lookUp('network.net.modularity'), {
    output: 'network',
    entry: DEFINITIONS.network,
    part: 'net.modularity',
  });
  assert.equal(lookUp('constructor'), undefined);
});

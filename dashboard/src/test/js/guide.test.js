import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Guide } from '../../main/resources/META-INF/resources/app/editor/guide/Guide.js';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const schema = JSON.parse(read('docs/study.schema.json'));
const guide = new Guide(schema);

/** The ‸ marks the cursor. */
const at = (marked) => [marked.replace('‸', ''), marked.indexOf('‸')];
const offered = (marked, columns) => guide.complete(...at(marked), columns).map(({ name }) => name);

for (const [marked, expected] of [
  ['di‸', ['dispersal', 'distance_synchrony']],
  ['dispersal: {rate: 1}\ndi‸\nseed: 1', ['distance_synchrony']],
  ['model: {kind: ‸}', ['food-chain', 'food-web', 'niche-web', 'bioenergetic', 'jacobian']],
  ['model: {kind: food-‸', ['food-chain', 'food-web']],
  ['model: {kind: jacobian, ‸}', ['matrix', 'biomass']],
  ['model:\n  ‸\n  kind: jacobian', ['matrix', 'biomass']],
  ['model: {s‸, kind: niche-web}', ['species', 'strength', 'strength_sd']],
  ['dispersal:\n  kernel:\n    kind: ‸\n  rate: 1', ['exponential', 'gaussian', 'power']],
  ['dispersal:\r\n  kernel:\r\n    scale: 1\r\n  sp‸', ['split']],
  ['dispersal: {kernel: {scale: 1}, split: ‸}', ['true', 'false']],
  ['noise:\n  - species: 1\n    s‸', ['sigma']],
  ['noise:\n- species: 1\n- s‸', ['species', 'sigma']],
  ['noise:\n- species: 1\nse‸', ['seed']],
  ['noise: [{species: a‸}]', ['all']],
  ['noise:\n  - {species: 1,\n     correlation: {‸}}', ['scale', 'species']],
  ['outputs: [cv, sy‸]', ['synchrony']],
  ['outputs:\n  - cv‸', ['cv', 'cv.population', 'cv.species', 'cv.total']],
  ['dispersal: {rate: ‸}\nsweep:\n  d: [1]\n  e: {from: 1}', ['$d', '$e']],
  ['sweep: {d: [1], e: [2]}\ndispersal: {rate: {2: $e‸', ['$e']],
  ['dispersal: {rate: [1, d‸\nsweep: {d: [1]}', ['$d']],
  ['sweep: {d: {from: 1, scale: ‸}}', ['linear', 'log']],
  ['sweep: {d: [1]}\nlabels: {‸}', ['species', 'd']],
  ['sweep: {d: [1]}\nplots:\n  - {x: d‸}', ['d', 'distance']],
  ['model: {kind: food-web, links: {file: a.csv, columns: {re‸}}}', ['resource']],
  ['{"landscape": {"topology": r‸}}', ['ring']],
  ['description: >-\n  Some\n\n  words: se‸\nseed: 1', []],
  ['description: >-\n  Some: [\nse‸', ['seed']],
  ['seed: 1 # se‸', []],
  ['name: se‸', []],
  ['se‸ed: 1', []],
  ['sweep: {x1: [1]}\nseed: 1‸', []],
  ['constructor: {‸}', []],
]) {
  test(`completes ${JSON.stringify(marked)}`, () => assert.deepEqual(offered(marked), expected));
}

test('offers the columns of a table as variables', () => assert.deepEqual(offered('seed: $‸', ['run']), ['$run']));

test('adds a colon to a key unless it has one', () => {
  assert.equal(guide.complete(...at('see‸'))[0].text, 'seed: ');
  assert.equal(guide.complete(...at('see‸: 1'))[0].text, 'seed');
});

for (const [marked, name, words] of [
  ['model: {kind: food-chain, e‸a: 1}', 'model.ea', 'prey help'],
  ['model: {kind: food-chain, ea: 1‸}', 'model.ea', 'prey help'],
  ['model: {kind: niche-web, stren‸gth: 1}', 'model.strength', 'mean attack rate'],
  ['model: {kind: ja‸cobian}', 'model.kind', 'community matrix'],
  ['sweep: {d: [1, 2]}‸', 'sweep.d', 'A variable'],
  ['noise:\n  - {‸z: 1}', 'noise.z', 'grows with biomass'],
  ['dispersal:\n  rate: {Per‸ch: 1}', 'dispersal.rate', 'emigration'],
  ['outputs: [biomass, cv.to‸tal]', 'cv.total', 'all biomass'],
]) {
  test(`explains ${JSON.stringify(marked)}`, () => {
    const explanation = guide.explain(...at(marked));
    assert.equal(explanation.name, name);
    assert.match(explanation.about, new RegExp(words));
  });
}

test('explains every key of an example as itself', () => {
  const text = read('examples/landscape-ponds.yaml').replace(/^labels:.*(\n .*)*/m, '');
  const keys = [...text.matchAll(/(?<=^ *|[{,] ?)\w+(?=: )/gm)];
  assert.ok(keys.length > 20);
  for (const key of keys)
    assert.equal(
      guide
        .explain(text, key.index + 1)
        .name.split('.')
        .at(-1),
      key[0],
    );
});

test('the schema describes every key', () => {
  const describes = ({ description, $ref, anyOf = [] }) =>
    Boolean(description) ||
    [...anyOf, ...($ref ? [schema.$defs[$ref.split('/').at(-1)]] : [])].slice(0, 1).some(describes);
  const bare = Object.entries({ study: schema, ...schema.$defs }).flatMap(([name, { properties = {} }]) =>
    Object.entries(properties).flatMap(([key, value]) => (describes(value) ? [] : `${name}.${key}`)),
  );
  assert.deepEqual(bare, []);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { dotsOf, withResolution } from '../../main/resources/META-INF/resources/charts/export/png.js';
import { readForm } from '../../main/resources/META-INF/resources/charts/export/settings.js';
import { solveStretch } from '../../main/resources/META-INF/resources/charts/export/sheet.js';

const form = { format: 'svg', width: '85', height: '', points: '8', dpi: '600', titled: true };

test('a form gives numbers, or says what is wrong with each field', () => {
  assert.deepEqual(readForm({ ...form, width: '84,5' }).settings, {
    width: 84.5,
    height: undefined,
    points: 8,
    dpi: 600,
    titled: true,
  });
  assert.deepEqual(readForm({ ...form, height: '6 cm', dpi: '1,200' }), {
    problems: { dpi: 'Give a number from 72 to 2400.', height: 'Give a number from 20 to 2000.' },
  });
  assert.deepEqual(readForm({ ...form, points: '12' }).problems, { width: 'Text of 12 pt needs 99 mm or more.' });
});

test('a height is met from below, also where it levels off', () => {
  for (const heightAt of [
    (stretch) => 90 + Math.round(240 * stretch),
    (stretch) => Math.min(900, Math.max(200, 300 * stretch)),
  ]) {
    for (const wanted of [210, 300, 850]) {
      const { stretch, height } = solveStretch(heightAt, wanted);
      assert.equal(height, heightAt(stretch));
      assert.ok(height <= wanted && height > wanted - 3, `${height} for ${wanted}`);
    }
  }
});

test('a height that cannot be met gives the nearest', () => {
  assert.equal(solveStretch((stretch) => 100 + 100 * stretch, 50).height, 130);
  assert.deepEqual(
    solveStretch(() => 400, 900),
    { stretch: 1, height: 400 },
  );
});

test('a PNG has one resolution, with a right checksum', async () => {
  const chunk = (type, length) =>
    Buffer.concat([Buffer.of(0, 0, 0, length), Buffer.from(type), Buffer.alloc(length + 4)]);
  const [start, rest] = [
    Buffer.concat([Buffer.alloc(8), chunk('IHDR', 13)]),
    Buffer.concat([chunk('IDAT', 5), chunk('IEND', 0)]),
  ];
  const given = new Uint8Array(Buffer.concat([start, chunk('pHYs', 9), rest]));
  const png = Buffer.from(await withResolution(given.buffer, 254).arrayBuffer());

  assert.deepEqual([png.subarray(0, 33), png.subarray(54)], [start, rest]);
  assert.deepEqual(
    [png.toString('ascii', 37, 41), png.readUInt32BE(41), png.readUInt32BE(45), png[49]],
    ['pHYs', 10_000, 10_000, 1],
  );
  const zipped = gzipSync(png.subarray(37, 50)); // gzip ends with the same checksum
  assert.equal(png.readUInt32BE(50), zipped.readUInt32LE(zipped.length - 8));
});

test('dots follow from the size and the resolution', () => {
  assert.deepEqual(dotsOf({ width: 127, height: 50.8 }, 300), { width: 1500, height: 600, tooMany: false });
  assert.ok(dotsOf({ width: 175, height: 1500 }, 600).tooMany);
});

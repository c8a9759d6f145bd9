import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Refresher } from '../../main/resources/META-INF/resources/app/hooks/Refresher.js';

function started(context) {
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const runs = [];
  const refresher = new Refresher((signal) => new Promise((finish) => runs.push({ signal, finish })));
  const wait = async () => {
    await new Promise(setImmediate);
    context.mock.timers.tick(1000);
  };
  refresher.demand(0);
  context.mock.timers.tick(1);
  return { refresher, runs, wait };
}

test('demands during a run merge into one further run', async (context) => {
  const { refresher, runs, wait } = started(context);
  [0, 400, 0].forEach((pause) => refresher.demand(pause));
  await wait();
  assert.equal(runs.length, 1);
  runs[0].finish();
  await wait();
  runs[1].finish();
  await wait();
  assert.equal(runs.length, 2);
});

test('stopping aborts the run and drops the demands', async (context) => {
  const { refresher, runs, wait } = started(context);
  refresher.demand(0);
  refresher.stop();
  runs[0].finish();
  await wait();
  assert.deepEqual(
    runs.map(({ signal }) => signal.aborted),
    [true],
  );
});

import { expect, test } from 'vitest';
import { BLANK } from '../model/snippet';
import { compileAndStart } from './compile-and-start';

function start(code, portCount = 3) {
  const sent = [];
  const ports = Array.from({ length: portCount }, (_, index) => ({
    postMessage: (request) => (sent[index] = request),
  }));
  const snippet = { ...BLANK, sync: false, lanes: Object.keys(code), code };
  return { sent, lent: ports, ...compileAndStart(snippet, {}, 7, ports) };
}

test('each program goes to a port of its own, offline and with the same seed', () => {
  const { sent, started, compilation, ports, lent } = start({
    hack: '1 |> % +',
    fsharp: '2 |> String',
    minimal: '3 |> String',
  });
  expect(started).toEqual(['fsharp', 'minimal']);
  expect(sent).toMatchObject(
    started.map((style) => ({
      code: compilation.lanes[style].program.code,
      seed: 7,
      allowsNetwork: false,
    })),
  );
  expect(ports).toBe(lent);
});

test('a lane that needs a library, or finds no port, is left to the page', () => {
  const code = { hack: "import { inc } from 'ramda'; 1 |> inc(%)", fsharp: '2', minimal: '3' };
  expect(start(code, 1).started).toEqual(['fsharp']);
});

import { useSystem } from '../src/index.ts';
import { AUTH } from '../src/workers.ts';

/** Its objects have no methods, so every call to one fails. */
const STAND_IN = {
  name: 'unreachable',
  compatibilityDate: '2026-12-01',
  modules: [
    {
      type: 'ESModule',
      path: 'unreachable.js',
      contents: `import { DurableObject } from 'cloudflare:workers';
        export class Unreachable extends DurableObject {}
        export default {};`,
    },
  ],
  durableObjects: { SELF: { className: 'Unreachable' } },
};

/** A system, and a function that runs `work` while no object of one binding can be reached. That restarts the Workers. */
export function useSystemWithUnreachableObjects(rearrange = (workers) => workers) {
  let broken = {};
  const rebind = (worker) => ({ ...worker, durableObjects: { ...worker.durableObjects, ...broken } });
  const system = useSystem({
    extraWorkers: [STAND_IN],
    rearrange: (workers) => rearrange(workers.map((worker) => (worker.name === AUTH ? rebind(worker) : worker))),
  });

  async function whileUnreachable(binding, work) {
    broken = { [binding]: { className: 'Unreachable', scriptName: STAND_IN.name } };
    await system.restart();
    try {
      await work();
    } finally {
      broken = {};
      await system.restart();
    }
  }
  return { system, whileUnreachable };
}

import loader from 'built:loader';
import {
  type WireInput,
  wireExercise,
  wireInput,
  wireOptions,
  wireSubmission,
} from '../api/arguments.js';
import type {
  Comparison,
  Fault,
  Input,
  Operation,
  Options,
  Outcome,
  Pivotwise,
  Review,
  StepsOptions,
  Working,
} from '../records/calculation.js';
import { inputBytes } from '../records/calculation.js';
import type { Marking } from '../records/practice.js';
import { PivotwiseError } from './error.js';
import { inverseOf, resultOf, solutionOf } from './outcomes.js';

/** What each function of cpp/bindings/bindings.cpp gives. */
interface Replies {
  decode: string;
  parse: Review;
  review: Review;
  outcome: Outcome;
  compare: Comparison;
  steps: Working;
  generate: string[][];
  mark: Marking;
}

type Bindings = {
  [Name in keyof Replies]: (
    input: WireInput,
    options: object,
  ) => { value: Replies[Name] } | { error: Fault };
};

async function instantiate(wasm: BufferSource): Promise<Bindings> {
  const module = await WebAssembly.compile(wasm);
  return new Promise((resolve, reject) => {
    loader({
      locateFile: (name: string): string => name,
      instantiateWasm(
        imports: WebAssembly.Imports,
        receive: (...parts: unknown[]) => void,
      ): object {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then((bindings) => resolve(bindings as Bindings), reject);
  });
}

/** Starts an engine from its WebAssembly bytes. */
export async function start(wasm: BufferSource): Promise<Pivotwise> {
  const bindings = await instantiate(wasm);

  function send<Name extends keyof Replies>(
    name: Name,
    input: WireInput,
    options: object,
  ): Replies[Name] {
    const reply = bindings[name](input, options);
    if ('error' in reply) throw new PivotwiseError(reply.error);
    return reply.value;
  }

  const call = <Name extends keyof Replies>(
    name: Name,
    input: Input,
    options?: StepsOptions,
  ): Replies[Name] => send(name, wireInput(input), wireOptions(options));

  function outcome(input: Input, operation: Operation | undefined, options?: Options): Outcome {
    // An exception must not pass through the engine, so the listener's waits until the end.
    const thrown: unknown[] = [];
    function onProgress(share: number): void {
      try {
        if (thrown.length === 0) options?.onProgress?.(share);
      } catch (error) {
        thrown.push(error);
      }
    }
    const found = send('outcome', wireInput(input), {
      ...wireOptions({ numbers: options?.numbers, operation }),
      onProgress,
    });
    if (thrown.length > 0) throw thrown[0];
    return found;
  }

  return {
    parse(input) {
      const { rows, notes } = call('parse', input);
      return { rows, notes };
    },
    decode: (bytes) => call('decode', bytes),
    review: (input, options) =>
      send('review', wireInput(input), {
        mostCells: Math.min(options?.mostCells ?? inputBytes, inputBytes) >>> 0,
      }),
    determinant: (input, options) => outcome(input, 'determinant', options).determinant,
    inverse: (input, options) => inverseOf(outcome(input, 'inverse', options)),
    solve: (input, options) => solutionOf(outcome(input, 'solve', options)),
    outcome: (input, options) => outcome(input, options?.operation, options),
    compare: (input, options) => call('compare', input, options),
    generate: (options) => send('generate', ...wireExercise(options)),
    mark: (input, options) => send('mark', wireInput(input), wireSubmission(options)),
    steps(input, options) {
      const working = call('steps', input, options);
      return working.outcome
        ? { ...working, result: resultOf(working.outcome, options?.operation) }
        : working;
    },
  };
}

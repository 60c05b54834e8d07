// The object through which a course site speaks SCORM 1.2.

type Call = 'LMSInitialize' | 'LMSGetValue' | 'LMSSetValue' | 'LMSCommit' | 'LMSFinish';
type Api = Record<Call | 'LMSGetLastError', (...args: string[]) => unknown>;

function apiIn(frame: Window): Api | undefined {
  try {
    const api: Api | undefined = Reflect.get(frame, 'API');
    return api && 'LMSInitialize' in api ? api : undefined;
  } catch {
    // A window of another origin cannot be looked into, but its parent may be ours again.
    return undefined;
  }
}

/** Looks in the frames around `start`, and then in those around the window that opened them. */
function findApi(start: Window): Api | undefined {
  const seen = new Set<Window>();
  for (let frame: Window | null = start; frame && !seen.has(frame); ) {
    seen.add(frame);
    const api = apiIn(frame);
    if (api) return api;
    frame = frame.parent === frame ? frame.opener : frame.parent;
  }
  return undefined;
}

/** No method throws. Each tells whether it worked, and none works where there is no API. */
export class ScormApi {
  readonly #api = findApi(window);

  get isPresent(): boolean {
    return this.#api !== undefined;
  }

  get(name: string): string | undefined {
    return this.#call('LMSGetValue', name);
  }

  set(name: string, value: string): boolean {
    return this.#call('LMSSetValue', name, value) === 'true';
  }

  do(call: 'LMSInitialize' | 'LMSCommit' | 'LMSFinish'): boolean {
    return this.#call(call, '') === 'true';
  }

  #call(call: Call, ...args: string[]): string | undefined {
    try {
      const answer = String(this.#api?.[call](...args) ?? '');
      const isFine = answer === 'true' || Number(this.#api?.LMSGetLastError()) === 0;
      return isFine ? answer : undefined;
    } catch {
      return undefined;
    }
  }
}

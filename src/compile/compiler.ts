import type { Answer, Call, Services } from './services';

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The page's handle on the compiler's worker. A worker that failed is replaced at the next call. */
export class Compiler {
  readonly #waiting = new Map<number, Waiting>();
  #worker: Worker | undefined;
  #lastId = 0;

  call<Name extends keyof Services>(
    name: Name,
    ...values: Parameters<Services[Name]>
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    const call: Call = { id: ++this.#lastId, name, values };
    return new Promise((resolve, reject) => {
      this.#waiting.set(call.id, { resolve, reject });
      (this.#worker ??= this.#start()).postMessage(call);
    });
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const waiting = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ('result' in data) waiting?.resolve(data.result);
      else waiting?.reject(new Error(data.failure));
    };
    worker.onerror = () => this.#abandon();
    return worker;
  }

  #abandon(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(new Error('The compiler stopped.'));
    this.#waiting.clear();
  }
}

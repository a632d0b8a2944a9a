// The workers that all plots share. A worker is terminated when its last plot disconnects.
import { workerSource } from '../generated/worker-source.js';
import type { Reply, Request } from './worker.js';

export interface WorkerClient {
  /** Called when a picture is painted. The next picture may then be sent. */
  onPainted(spare?: ArrayBuffer, bitmap?: ImageBitmap): void;
  /** Called when the page has received the pixels for its next frame. */
  onHandedOver(): void;
  onFailure(): void;
}

export interface WorkerConnection {
  send(request: Omit<Request, 'plot'>): void;
  disconnect(): void;
}

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

const MAX_WORKERS = 4;

const pool = new Map<Worker, Map<number, WorkerClient>>();
let plotCount = 0;
let url: string | undefined;
/** Whatever made one worker fail would make the next one fail too, so no new worker is started after a failure. */
let hasFailed = false;

export function canUseWorker(): boolean {
  return !hasFailed && typeof Worker === 'function' && 'transferControlToOffscreen' in HTMLCanvasElement.prototype;
}

function scriptUrl(): string {
  const blob = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  try {
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    // The policy returns only this URL, so it cannot be used to load other scripts.
    return trustedTypes?.createPolicy('mullion', { createScriptURL: () => blob }).createScriptURL('') ?? blob;
  } catch {
    // The page does not allow this policy. The plain URL still works if the page does not require Trusted Types.
    return blob;
  }
}

function fail(): void {
  const clients = [...pool.values()].flatMap((each) => [...each.values()]);
  hasFailed = true;
  for (const worker of pool.keys()) worker.terminate();
  pool.clear();
  for (const client of clients) client.onFailure();
}

function startWorker(): Worker {
  const worker = new Worker((url ??= scriptUrl()), { name: 'plot-layer' });
  worker.onmessage = ({ data: [plot, stage, spare, bitmap] }: MessageEvent<Reply>) =>
    pool.get(worker)?.get(plot)?.[stage](spare, bitmap);
  worker.onerror = (event) => {
    event.preventDefault();
    if (pool.has(worker)) fail();
  };
  pool.set(worker, new Map());
  return worker;
}

function leastBusyWorker(): Worker | undefined {
  // One processor core is left free for the page.
  const limit = Math.min(MAX_WORKERS, Math.max(1, navigator.hardwareConcurrency - 1) || 1);
  if (pool.size >= limit) return [...pool].reduce((a, b) => (b[1].size < a[1].size ? b : a))[0];
  try {
    return startWorker();
  } catch {
    fail();
    return undefined;
  }
}

/** Assigns a plot to a worker. Returns `undefined` if no worker can be used. */
export function connectToWorker(client: WorkerClient): WorkerConnection | undefined {
  const worker = canUseWorker() ? leastBusyWorker() : undefined;
  if (!worker) return undefined;
  const [plot, clients] = [plotCount++, pool.get(worker)!];
  clients.set(plot, client);
  return {
    send(request) {
      try {
        worker.postMessage({ plot, ...request }, [request.canvas ?? [], request.picture?.marks.buffer ?? []].flat());
      } catch {
        fail();
      }
    },
    disconnect() {
      clients.delete(plot);
      if (clients.size > 0) return worker.postMessage({ plot });
      worker.terminate();
      pool.delete(worker);
    },
  };
}

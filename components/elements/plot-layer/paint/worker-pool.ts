// The workers that all plots share. One ends when its last plot leaves.
import { workerSource } from '../generated/worker-source.js';
import type { Reply, Request } from './worker.js';

export interface WorkerClient {
  /** The next picture may be sent. */
  onPainted(spare?: ArrayBuffer, bitmap?: ImageBitmap): void;
  /** The page has the pixels, for its next frame. */
  onHandedOver(): void;
  onFailure(): void;
}

export interface Seat {
  send(request: Omit<Request, 'plot'>): void;
  leave(): void;
}

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

const MAX_WORKERS = 4;

const pool = new Map<Worker, Map<number, WorkerClient>>();
let plotCount = 0;
let url: string | undefined;
/** What stopped one worker would stop the next, so none is tried again. */
let hasFailed = false;

export function canUseWorker(): boolean {
  return !hasFailed && typeof Worker === 'function' && 'transferControlToOffscreen' in HTMLCanvasElement.prototype;
}

function scriptUrl(): string {
  const blob = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  try {
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    // The policy can give this one address and no other.
    return trustedTypes?.createPolicy('mullion', { createScriptURL: () => blob }).createScriptURL('') ?? blob;
  } catch {
    // The page allows no such policy, but may not insist on one either.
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
  // One core is left to the page.
  const limit = Math.min(MAX_WORKERS, Math.max(1, navigator.hardwareConcurrency - 1) || 1);
  if (pool.size >= limit) return [...pool].reduce((a, b) => (b[1].size < a[1].size ? b : a))[0];
  try {
    return startWorker();
  } catch {
    fail();
    return undefined;
  }
}

/** `undefined` where there can be no worker. */
export function takeSeat(client: WorkerClient): Seat | undefined {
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
    leave() {
      clients.delete(plot);
      if (clients.size > 0) return worker.postMessage({ plot });
      worker.terminate();
      pool.delete(worker);
    },
  };
}

import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * @param {number} [preferred]
 * @returns {Promise<number>} The preferred loopback port if it is free, else any that is.
 */
export async function freePort(preferred = 0) {
  const probe = createServer().listen(preferred, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort();
  }
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

import { EventEmitter, once } from 'node:events';
import { EXPORT_TYPES } from '@dogear/shared/contracts';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { blankRecord } from '../library/bookmark-record.ts';
import { ExportsController } from './exports.controller.ts';
import { ExportsService } from './exports.service.ts';

const batch = [{ ...blankRecord(1, '2020-01-01T00:00:00.000Z'), url: 'https://a.test', notes: 'x'.repeat(100_000) }];

/** The real controller and service on a real socket, over a library that `all` stands in for. */
async function download(format, all) {
  const logger = { error: vi.fn() };
  const controller = new ExportsController(new ExportsService({ list: async () => ({}), all }, {}), logger);
  const server = new FastifyAdapter({ forceCloseConnections: true }).getInstance();
  server.get(`/export.${format}`, (_, reply) => controller.bySuffix({ profile_id: '1' }, { q: '' }, reply));
  onTestFinished(() => server.close());
  return { logger, response: await fetch(`${await server.listen({ host: '127.0.0.1', port: 0 })}/export.${format}`) };
}

describe.each(Object.keys(EXPORT_TYPES))('%s', (format) => {
  it('breaks the connection when the library fails half way', async () => {
    const reader = new EventEmitter();
    const begun = once(reader, 'begun');
    const { response, logger } = await download(format, async function* () {
      yield batch;
      await begun;
      throw new Error('The disk is gone');
    });
    reader.emit('begun');
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow('terminated');
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it('waits for a slow reader, and stops when the reader leaves', async () => {
    const library = { read: 0, closed: false };
    const { response } = await download(format, async function* () {
      try {
        for (; library.read < 2_000; library.read++) yield batch;
      } finally {
        library.closed = true;
      }
    });
    let before = -1;
    await vi.waitUntil(() => before === (before = library.read), { timeout: 20_000, interval: 200 });
    expect(library.closed).toBe(false);
    await response.body.cancel();
    await vi.waitUntil(() => library.closed, { timeout: 20_000 });
    expect(library.read).toBeLessThan(1_000);
  });
});

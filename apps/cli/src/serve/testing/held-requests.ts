import { once } from 'node:events';
import { type ClientRequest, type IncomingMessage, request } from 'node:http';
import { eventually, request as ask, type TestUser } from '@dogear/shared/testing';
import { onTestFinished } from 'vitest';

/** A request on a connection of its own, which the test must send, and which ends with the test. */
export function begin(dogear: { url: string }, user: TestUser, method: string, path: string): ClientRequest {
  const headers = { authorization: `Bearer ${user.token}` };
  const outgoing = request(dogear.url + path, { method, headers, agent: false }).on('error', () => undefined);
  onTestFinished(() => void outgoing.destroy());
  return outgoing;
}

/** The head of the answer. Its body waits until the test reads it. */
export async function answerTo(outgoing: ClientRequest): Promise<IncomingMessage> {
  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage];
  return answer.on('error', () => undefined);
}

/** 60 bookmarks whose HTML export, at 30 MB, does not fit in the buffers between Dogear and a reader who has stopped. */
export async function fillLibrary({ client }: TestUser): Promise<void> {
  const link = (_: unknown, index: number): string =>
    JSON.stringify({ url: `https://example.org/${index}`, description: '&'.repeat(100_000) });
  const { id } = await client.imports.start(Array.from({ length: 60 }, link).join('\n'));
  await eventually(async () => (await client.imports.get(id)).status === 'done');
}

/** The value of one series, written as in the metrics themselves. */
export async function metric(port: number, series: string): Promise<number | undefined> {
  const { text } = await ask({ url: `http://127.0.0.1:${port}` }, 'GET', '/metrics');
  const line = text.split('\n').find((each) => each.startsWith(`${series} `));
  return line === undefined ? undefined : Number(line.slice(series.length));
}

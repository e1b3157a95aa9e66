import { Pool } from 'undici';

export interface Call {
  method?: 'GET' | 'POST' | 'DELETE';
  json?: unknown;
}

/** A light HTTP client, since it shares the machine with what it measures. Any answer but a success throws. */
export class Api {
  private readonly pool: Pool;
  private readonly prefix: string;

  constructor(
    baseUrl: string,
    private readonly authorization: string,
    { keepAlive = true } = {},
  ) {
    const { origin, pathname } = new URL(baseUrl);
    this.pool = new Pool(origin, { connections: 64, headersTimeout: 0, pipelining: keepAlive ? 1 : 0 });
    this.prefix = pathname.replace(/\/$/, '');
  }

  async json<T>(path: string, call?: Call): Promise<T> {
    const chunks: Buffer[] = [];
    await this.send(path, call, (chunk) => chunks.push(chunk));
    return JSON.parse(Buffer.concat(chunks).toString()) as T;
  }

  /** Reads the whole answer, and returns its length in bytes. */
  send(path: string, { method = 'GET', json }: Call = {}, onChunk?: (chunk: Buffer) => void): Promise<number> {
    const hasBody = json !== undefined;
    const headers = { authorization: this.authorization, ...(hasBody && { 'content-type': 'application/json' }) };
    let length = 0;
    return new Promise((resolve, reject) => {
      this.pool.dispatch(
        { path: this.prefix + path, method, headers, body: hasBody ? JSON.stringify(json) : null },
        {
          onRequestStart: () => undefined,
          onResponseStart(controller, status): void {
            if (status >= 300) controller.abort(new Error(`${method} ${path.slice(0, 100)} answered ${status}`));
          },
          onResponseData(_controller, chunk): void {
            length += chunk.length;
            onChunk?.(chunk);
          },
          onResponseEnd: () => resolve(length),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });
  }
}

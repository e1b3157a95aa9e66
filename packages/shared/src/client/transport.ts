import type * as z from 'zod';
import { ApiError, NetworkError, readApiError, unexpectedProblem } from './errors.ts';
import { delayBeforeRepeat, wait } from './patience.ts';

export interface TokenSource {
  current(): string | undefined | Promise<string | undefined>;
  /** Asked at most once per request, after a 401. Gives `undefined` when there is no better token. */
  renew(rejected: string | undefined): Promise<string | undefined>;
}

export interface ClientOptions {
  /** The address of the web app; it may have a sub-path. */
  baseUrl: string | URL;
  token?: string | TokenSource;
  /** Sends every call in place of `fetch`. */
  carrier?: Carrier;
  /** The IANA time zone in which searches by date and the stats count days. UTC unless given. */
  timeZone?: string;
}

export interface Repeatable {
  /** A call that is repeated with the same key does nothing twice, and gives the first one's answer. */
  key?: string;
}

export const keyHeader = ({ key }: Repeatable): Record<string, string> => (key ? { 'idempotency-key': key } : {});

export interface Abortable {
  signal?: AbortSignal;
}

/** Only bodies that can be read twice, since a request is repeated after its token is renewed. */
export type Upload = Blob | Uint8Array<ArrayBuffer> | string;

/** As much of `fetch` as a call needs. */
export type Carrier = (
  url: URL,
  request: Abortable & { method: string; headers: Headers; body: Call['body'] },
) => Promise<Response>;

export interface Call extends Abortable {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  query?: Record<string, string | number | boolean | undefined>;
  headers?: Record<string, string>;
  json?: unknown;
  body?: Upload | URLSearchParams;
  /** Sends no token, so a 401 is final. */
  anonymous?: boolean;
  /** Sends it in place of `fetch`. */
  carrier?: Carrier;
}

/** Carries calls to `<baseUrl>/api/`, and turns every failure into an `ApiError` or a `NetworkError`. */
export class Transport {
  readonly timeZone: string | undefined;
  readonly #apiUrl: URL;
  readonly #token: string | TokenSource | undefined;
  readonly #carrier: Carrier | undefined;

  constructor({ baseUrl, token, carrier, timeZone }: ClientOptions) {
    const { pathname } = new URL(baseUrl);
    this.#apiUrl = new URL(`${pathname.replace(/\/$/, '')}/api/`, baseUrl);
    this.#token = token;
    this.#carrier = carrier;
    this.timeZone = timeZone;
  }

  async json<Schema extends z.ZodType>(schema: Schema, path: string, call: Call = {}): Promise<z.output<Schema>> {
    return this.parse(schema, await this.send(path, call), call);
  }

  /** Waits out a short refusal for load. */
  async send(path: string, call: Call = {}): Promise<Response> {
    for (let repeats = 0; ; repeats++) {
      try {
        return await this.#sendOnce(path, call);
      } catch (error) {
        // A call's own carrier brings an upload, which may be large, or a pipe that cannot be read again.
        const delay = error instanceof ApiError && !call.carrier ? delayBeforeRepeat(error, repeats) : undefined;
        if (delay === undefined) throw error;
        await wait(delay, call.signal);
      }
    }
  }

  async #sendOnce(path: string, call: Call): Promise<Response> {
    const source = call.anonymous ? undefined : this.#token;
    const token = typeof source === 'object' ? await source.current() : source;
    let response = await this.#fetch(path, call, token);
    if (response.status === 401 && typeof source === 'object') {
      const refusal = await readApiError(response);
      const renewed = await source.renew(token);
      if (renewed === undefined) throw refusal;
      response = await this.#fetch(path, call, renewed);
    }
    if (!response.ok) throw await readApiError(response);
    return response;
  }

  async parse<Schema extends z.ZodType>(
    schema: Schema,
    response: Response,
    call: Abortable,
  ): Promise<z.output<Schema>> {
    const text = await this.#overNetwork(response.text(), call);
    try {
      return schema.parse(JSON.parse(text));
    } catch (cause) {
      throw new ApiError(unexpectedProblem(response), { cause });
    }
  }

  #fetch(path: string, call: Call, token: string | undefined): Promise<Response> {
    const url = new URL(path, this.#apiUrl);
    for (const [name, value] of Object.entries(call.query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const headers = new Headers({ accept: 'application/json', ...call.headers });
    if (token !== undefined) headers.set('authorization', `Bearer ${token}`);
    if (call.json !== undefined) headers.set('content-type', 'application/json');
    const body = call.json === undefined ? call.body : JSON.stringify(call.json);
    const carry: Carrier = call.carrier ?? this.#carrier ?? fetch;
    return this.#overNetwork(carry(url, { method: call.method ?? 'GET', headers, body, signal: call.signal }), call);
  }

  async #overNetwork<Result>(work: Promise<Result>, { signal }: Abortable): Promise<Result> {
    try {
      return await work;
    } catch (cause) {
      throw signal?.aborted ? cause : new NetworkError(this.#apiUrl.origin, { cause });
    }
  }
}

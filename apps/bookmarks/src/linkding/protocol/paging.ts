import type { FastifyRequest } from 'fastify';
import { parametersOf, partsOf, rootUrl } from './addresses.ts';

const DEFAULT_LIMIT = 100;

export interface Window {
  offset: number;
  limit: number;
}

export interface Paged<T> {
  count: number;
  next: string | null;
  previous: string | null;
  results: T[];
}

const wholeNumber = (text = ''): number => (/^\d{1,15}$/.test(text) ? Number(text) : 0);

export function windowOf(request: FastifyRequest, maxLimit = Infinity): Window {
  const { offset, limit } = parametersOf(request);
  return { offset: wholeNumber(offset), limit: Math.min(wholeNumber(limit) || DEFAULT_LIMIT, maxLimit) };
}

export function paged<T>(request: FastifyRequest, { offset, limit }: Window, count: number, results: T[]): Paged<T> {
  const { path, search } = partsOf(request);
  function from(start: number): string {
    const parameters = new URLSearchParams(search);
    parameters.set('limit', String(limit));
    if (start > 0) parameters.set('offset', String(start));
    else parameters.delete('offset');
    return rootUrl(request, `${path}?${parameters.toString()}`);
  }
  return {
    count,
    next: offset + limit < count ? from(offset + limit) : null,
    previous: offset > 0 ? from(offset - limit) : null,
    results,
  };
}

/**
 * A page's JSON, with the rows of `batches`, none of them empty, as its results. More than one batch makes a stream,
 * since a whole page may not fit in memory, and it cannot be cut short: most clients follow no `next`.
 */
export async function pageJson<T>(
  emptyPage: Paged<never>,
  batches: AsyncGenerator<T[]>,
  show: (row: T) => object,
): Promise<string | AsyncIterable<string>> {
  const rowsOf = (batch: T[]): string => batch.map((row) => JSON.stringify(show(row))).join(',');
  const first = await batches.next();
  const start = JSON.stringify(emptyPage).replace(/\]\}$/, '') + (first.done ? '' : rowsOf(first.value));
  const second = await batches.next();
  if (second.done) return `${start}]}`;

  async function* pieces(next: T[]): AsyncGenerator<string> {
    yield `${start},${rowsOf(next)}`;
    for await (const batch of batches) yield `,${rowsOf(batch)}`;
    yield ']}';
  }
  return pieces(second.value);
}

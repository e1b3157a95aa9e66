import * as z from 'zod';
import {
  type TagCount,
  tagCountSchema,
  type TagsQuery,
  type TagSuggestion,
  tagSuggestionSchema,
  type TagSuggestionsQuery,
  type Undoable,
  undoableSchema,
} from '../contracts/index.ts';
import { type Abortable, keyHeader, type Repeatable, type Transport } from './transport.ts';

const PATH = 'bookmarks/tags';

/** Names go in the query string: in a path, the tags `.` and `..` would not survive the URL parser. */
export class TagsApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** The most used first. */
  list(query: Partial<TagsQuery> = {}, { signal }: Abortable = {}): Promise<TagCount[]> {
    return this.#transport.json(z.array(tagCountSchema), PATH, { query, signal });
  }

  /** The tags that the user gave to links like this one, the likeliest first. */
  suggestions(query: Partial<TagSuggestionsQuery>, { signal }: Abortable = {}): Promise<TagSuggestion[]> {
    return this.#transport.json(z.array(tagSuggestionSchema), `${PATH}/suggestions`, { query, signal });
  }

  /** Merges the two if `newName` is a tag already. */
  rename(name: string, newName: string, options: Repeatable = {}): Promise<Undoable> {
    return this.#transport.json(undoableSchema, PATH, {
      method: 'PATCH',
      query: { name },
      json: { name: newName },
      headers: keyHeader(options),
    });
  }

  delete(name: string, options: Repeatable = {}): Promise<Undoable> {
    return this.#transport.json(undoableSchema, PATH, {
      method: 'DELETE',
      query: { name },
      headers: keyHeader(options),
    });
  }
}

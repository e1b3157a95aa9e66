type Scalar = string | number | boolean | null;

/**
 * A record is plain JSON with a string id, and may carry one binary field, `bytes`.
 * Users' text belongs in values, never in keys, where the engines differ.
 */
export interface StoredRecord {
  id: string;
  bytes?: Buffer;
}

export type ScalarField<T> = { [K in keyof T]-?: T[K] extends Scalar ? K : never }[keyof T] & string;

/** Order comparisons never match null. */
export interface Comparison<V> {
  lt?: V;
  lte?: V;
  gt?: V;
  gte?: V;
  not?: V;
  in?: readonly V[];
}

/** Every named field must match: a value by equality, an object by its comparisons. */
export type Filter<T> = { [K in ScalarField<T>]?: T[K] | Comparison<T[K]> };

export type Changes<T> = Partial<Omit<T, 'id' | 'bytes'>>;

export interface FindOptions<T> {
  sort?: { [K in ScalarField<T>]?: 'asc' | 'desc' };
  limit?: number;
  /** Ends the answer after some megabytes, even short of the limit. Only an empty answer is then the end. */
  oneBatch?: boolean;
}

export interface CollectionSpec<T = Record<string, Scalar>> {
  name: string;
  /** A unique index is over string fields, and leaves out records in which one of them is null. */
  indexes?: { fields: ScalarField<T>[]; unique?: boolean }[];
}

/** Each method is atomic for each record, and durable once it resolves. */
export interface Collection<T extends StoredRecord> {
  findOne(filter: Filter<T>): Promise<T | undefined>;
  find(filter: Filter<T>, options?: FindOptions<T>): Promise<T[]>;
  count(filter: Filter<T>): Promise<number>;
  /** Throws `DuplicateError` if the id or a unique value is taken. */
  insert(record: T): Promise<void>;
  /** Inserts, or replaces the record of that id. */
  put(record: T): Promise<void>;
  /** Changes the first match and returns it as it now is. A filter on the old value makes this a compare-and-set. */
  update(filter: Filter<T>, changes: Changes<T>, options?: Pick<FindOptions<T>, 'sort'>): Promise<T | undefined>;
  updateAll(filter: Filter<T>, changes: Changes<T>): Promise<number>;
  /** Deletes every match and returns how many there were. */
  delete(filter: Filter<T>): Promise<number>;
}

export type Operator = keyof Comparison<Scalar> | 'is';
export type Condition = [field: string, operator: Operator, value: Scalar | readonly Scalar[]];

export function conditionsOf(filter: object): Condition[] {
  return Object.entries(filter).flatMap(([field, test]: [string, unknown]) => {
    const comparisons = typeof test === 'object' && test !== null ? Object.entries(test) : [['is', test]];
    return comparisons.map(([operator, value]) => {
      // Dropping it would widen the filter, perhaps to everybody's records.
      if (value === undefined) throw new TypeError(`The filter on ${field} is undefined.`);
      return [field, operator, value] as Condition;
    });
  });
}

export const definedEntries = (changes: object): [string, unknown][] =>
  Object.entries(changes).filter(([, value]) => value !== undefined);

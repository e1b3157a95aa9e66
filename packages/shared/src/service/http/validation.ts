import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type * as z from 'zod';
import type { FieldError } from '../../contracts/problems.ts';
import { Problem } from '../problem.ts';

const MAX_ERRORS = 20;
const MAX_FIELD_LENGTH = 200;

// The contracts' messages continue the field's name ("must be ..."); zod's own are sentences.
const sentence = ({ field, message }: FieldError): string => `${field}${/^[A-Z]/.test(message) ? ':' : ''} ${message}`;

export const invalidFields = (errors: FieldError[]): Problem =>
  new Problem(400, 'invalid_request', `${errors.map(sentence).join('; ')}.`, { extensions: { errors } });

/** Parses a part of a request, or throws a 400. `name` is the field to blame when the value as a whole is wrong. */
export function parseInput<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw invalidFields(
    result.error.issues
      .slice(0, MAX_ERRORS)
      .map(({ path, message }) => ({ field: path.join('.').slice(0, MAX_FIELD_LENGTH) || name, message })),
  );
}

/** Serves `@Body({ schema })`, `@Query({ schema })` and `@Param(name, { schema })`. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, data, type }: ArgumentMetadata): unknown {
    return schema ? parseInput(schema as z.ZodType, value, data ?? type) : value;
  }
}

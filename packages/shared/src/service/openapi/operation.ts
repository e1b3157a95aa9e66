import { SetMetadata } from '@nestjs/common';
import type * as z from 'zod';

/** What a route's other decorators cannot tell. Its parameters, body, status and access are read from those. */
export interface OperationDetails {
  /** Markdown. */
  description?: string;
  /** The schema of a successful JSON answer, or that schema in brackets for an array of them. */
  returns?: z.ZodType | [z.ZodType];
  /** The media types of a successful answer, where `@Produces` does not name them. */
  types?: string[];
  /** Further statuses, and when each is given. */
  also?: Record<number, string>;
  /** `returns` also comes with a 503, as a health report does. */
  reportsOutage?: boolean;
  /** The request headers that it reads, and what each is for. */
  reads?: Record<string, string>;
  /** The headers of a successful answer, and what each holds. */
  sets?: Record<string, string>;
  /** For a route that checks its own body, query or credentials. */
  body?: z.ZodType;
  query?: z.ZodObject;
  credentials?: SecurityScheme[];
}

export type SecurityScheme = 'session' | 'bearer' | 'basic' | 'oauth2' | 'client';
export type Declaration = OperationDetails & { id: string; summary: string };

export const OPERATION = 'dogear:operation';

/** For a handler of several paths, each of which is an operation. */
export const Operations = (declare: (path: string) => Declaration | null): MethodDecorator & ClassDecorator =>
  SetMetadata(OPERATION, declare);

/** Describes a route in the OpenAPI document. Generated clients name their methods after `id`, so it must not change. */
export const Operation = (id: string, summary: string, details?: OperationDetails): MethodDecorator =>
  Operations(() => ({ id, summary, ...details }));

/** Keeps a route or a controller out of the OpenAPI document, because it speaks another protocol. */
export const Undocumented = (): MethodDecorator & ClassDecorator => Operations(() => null);

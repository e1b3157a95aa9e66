import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import type * as z from 'zod';
import type { Occupancy } from '../overload/limits.ts';
import type { Problem } from '../problem.ts';

export interface ErrorAnswer {
  status: number;
  /** Sent as application/json. */
  body: object;
  /** These replace the problem's headers of the same names. */
  headers?: Record<string, string>;
}

type ErrorForm = (problem: Problem, request: FastifyRequest) => ErrorAnswer;
type MultipartReader = (bytes: Buffer, contentType: string) => Promise<object>;

// These live in Fastify's route config because they are needed before Nest sees the request.
export interface RouteMarks {
  errorSchema?: z.ZodType;
  rawBody?: boolean;
  acceptsForm?: boolean;
  readMultipart?: MultipartReader;
  produces?: string[];
  errorsAs?: ErrorForm;
  occupies?: Occupancy;
  signsUp?: boolean;
}

export const marksOn = (handler: object): RouteMarks =>
  (Reflect.getMetadata(RouteConfig({}).KEY, handler) as RouteMarks | undefined) ?? {};

const mark =
  (marks: RouteMarks): MethodDecorator =>
  (target, key, descriptor) => {
    RouteConfig({ ...marksOn(descriptor.value as object), ...marks })(target, key, descriptor);
  };

export const marksOf = (request: FastifyRequest): RouteMarks => request.routeOptions.config as RouteMarks;

/** The route reads `request.raw` itself, whatever its content type, and sets its own size limit. */
export const RawBody = (): MethodDecorator => mark({ rawBody: true });

/** The route takes a form-encoded body as well as JSON, and a multipart one if it brings a reader for that. */
export const AcceptsForm = (readMultipart?: MultipartReader): MethodDecorator =>
  mark({ acceptsForm: true, readMultipart });

/** The media types that the route can answer with, in place of JSON. With none, `Accept` is not looked at. */
export const Produces = (...types: string[]): MethodDecorator => mark({ produces: types });

/** The route belongs to a protocol that has its own form of errors. */
export const ErrorsAs = (render: ErrorForm, errorSchema?: z.ZodType): MethodDecorator =>
  mark({ errorsAs: render, errorSchema });

/** The route lasts long, and counts against a limit of its own in place of the one on requests in flight. */
export const Occupies = (kind: Occupancy): MethodDecorator => mark({ occupies: kind });

/** The public route stores a new account or app, and so has a lower limit for each address. */
export const SignsUp = (): MethodDecorator => mark({ signsUp: true });

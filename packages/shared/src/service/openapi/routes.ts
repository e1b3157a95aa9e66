import { RequestMethod, type Type } from '@nestjs/common';
import { HTTP_CODE_METADATA, METHOD_METADATA, PATH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import * as z from 'zod';
import { ACCESS_RULE, type AccessRule } from '../access/rules.ts';
import { marksOn, type RouteMarks } from '../http/route-markers.ts';
import { type Declaration, OPERATION } from './operation.ts';

type Fields = Record<string, z.ZodType | undefined>;

/** All that the decorators say of one method on one path. */
export interface Route extends Partial<Omit<Declaration, 'query'>> {
  method: string;
  path: string;
  status: number;
  access: AccessRule | undefined;
  marks: RouteMarks;
  params: Fields;
  query: Fields;
}

interface Argument {
  data?: string;
  schema?: z.ZodType;
}

function argumentsOf(controller: Type, key: string, kind: RouteParamtypes): Argument[] {
  const all = (Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, key) ?? {}) as Record<string, Argument>;
  return Object.entries(all).flatMap(([position, argument]) => (position.startsWith(`${kind}:`) ? [argument] : []));
}

/** An argument is one named field, or an object of them. */
const fieldsOf = (all: Argument[]): Fields =>
  Object.fromEntries(
    all.flatMap(({ data, schema }): [string, z.ZodType | undefined][] =>
      data ? [[data, schema]] : Object.entries(schema instanceof z.ZodObject ? (schema.shape as Fields) : {}),
    ),
  );

const pathsOf = (target: object): string[] => [Reflect.getMetadata(PATH_METADATA, target) as string | string[]].flat();

function routesOfHandler(controller: Type, key: string): Route[] {
  const handler = (controller.prototype as Record<string, object>)[key] ?? {};
  const read = (name: string): unknown => Reflect.getMetadata(name, handler) ?? Reflect.getMetadata(name, controller);
  const method = RequestMethod[read(METHOD_METADATA) as RequestMethod]?.toLowerCase();
  if (method === undefined) return [];
  const declare = read(OPERATION) as ((path: string) => Declaration | null) | undefined;

  return pathsOf(controller)
    .flatMap((prefix) => pathsOf(handler).map((own) => `/${`${prefix}/${own}`.split('/').filter(Boolean).join('/')}`))
    .flatMap((path) => {
      const declared = declare?.(path);
      if (declared === null) return [];
      return {
        ...declared,
        method,
        path,
        status: (read(HTTP_CODE_METADATA) as number | undefined) ?? (method === 'post' ? 201 : 200),
        access: read(ACCESS_RULE) as AccessRule | undefined,
        marks: marksOn(handler),
        params: fieldsOf(argumentsOf(controller, key, RouteParamtypes.PARAM)),
        query: fieldsOf([...argumentsOf(controller, key, RouteParamtypes.QUERY), { schema: declared?.query }]),
        body: declared?.body ?? argumentsOf(controller, key, RouteParamtypes.BODY)[0]?.schema,
      };
    });
}

/** The routes of a running service, but for those marked `@Undocumented`. */
export function routesOf(modules: ModulesContainer): Route[] {
  const scanner = new MetadataScanner();
  return [...modules.values()]
    .flatMap((module) => [...module.controllers.values()].map(({ metatype }) => metatype as Type))
    .flatMap((controller) =>
      scanner.getAllMethodNames(controller.prototype as object).flatMap((key) => routesOfHandler(controller, key)),
    );
}

// The parts of OpenAPI 3.1 that Dogear's document uses.
import type * as z from 'zod';
import type { SecurityScheme } from './operation.ts';

export type JsonSchema = z.core.JSONSchema.BaseSchema;
export type Content = Record<string, { schema?: JsonSchema }>;

export interface ApiParameter {
  name: string;
  in: 'path' | 'query' | 'header';
  required: boolean;
  description?: string;
  schema: JsonSchema;
}

export interface ApiResponse {
  description: string;
  headers?: Record<string, { description: string; schema: JsonSchema }>;
  content?: Content;
}

export interface ApiOperation {
  operationId?: string;
  summary?: string;
  description?: string;
  tags?: string[];
  security: Partial<Record<SecurityScheme, string[]>>[];
  parameters: ApiParameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, ApiResponse | { $ref: string }>;
}

/** What one service adds to the document. */
export interface ApiPart {
  paths: Record<string, Record<string, ApiOperation>>;
  components: { schemas: Record<string, JsonSchema>; responses: Record<string, ApiResponse> };
}

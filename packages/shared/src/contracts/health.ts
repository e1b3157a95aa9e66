import * as z from 'zod';

const checkSchema = z.enum(['ok', 'failing']);

export const healthSchema = z.object({ status: checkSchema, checks: z.record(z.string(), checkSchema) });
export type Health = z.infer<typeof healthSchema>;

export const versionSchema = z.object({ name: z.string(), version: z.string() });
export type Version = z.infer<typeof versionSchema>;

/** In the order they start: each calls only those before it. */
export const SERVICE_NAMES = ['auth', 'profiles', 'bookmarks', 'web'] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

export interface ServeOptions {
  /** All four run unless one is named. */
  service?: ServiceName;
  port?: string;
  host?: string;
  demo?: boolean;
}

/** A flag outranks its variable. Settings are then read, and checked, in one place. */
export function withFlags(env: NodeJS.ProcessEnv, { service = 'web', port, host }: ServeOptions): NodeJS.ProcessEnv {
  const portVariable = service === 'web' ? 'DOGEAR_PORT' : `DOGEAR_${service.toUpperCase()}_PORT`;
  return {
    ...env,
    ...(port !== undefined && { [portVariable]: port }),
    ...(host !== undefined && { DOGEAR_HOST: host }),
  };
}

/** `@Inject(SETTINGS) settings: Settings` */
export const SETTINGS = Symbol('settings');

/** `@Inject(LOGGER) logger: Logger` */
export const LOGGER = Symbol('logger');

/** `@Inject(STOPPING) stopping: AbortSignal`, for an answer that never ends by itself and would hold up a shutdown. */
export const STOPPING = Symbol('stopping');

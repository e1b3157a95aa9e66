/** `@Inject(SETTINGS) settings: Settings` */
export const SETTINGS = Symbol('settings');

/** `@Inject(LOGGER) logger: Logger` */
export const LOGGER = Symbol('logger');

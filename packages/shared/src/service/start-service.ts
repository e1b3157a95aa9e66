import 'reflect-metadata';
import { setMaxListeners } from 'node:events';
import { type DynamicModule, type INestApplicationContext, Module, type Type } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { Database } from '../storage/index.ts';
import { AccessGuard } from './access/access.guard.ts';
import { Authenticator } from './access/authenticator.ts';
import type { HealthChecks } from './health.ts';
import { createAdapter } from './http/adapter.ts';
import { ProblemFilter } from './http/problem.filter.ts';
import { statusController } from './http/status.controller.ts';
import { ValidationPipe } from './http/validation.ts';
import { LOGGER, SETTINGS, STOPPING } from './injection-tokens.ts';
import { createLogger, type Logger } from './logger.ts';
import { openApiController } from './openapi/openapi.controller.ts';
import { Admission } from './overload/admission.ts';
import { drain, listen, type RunningService } from './server.ts';
import type { ServiceName, Settings } from './settings.ts';

interface ServiceDefinition {
  name: ServiceName;
  settings: Settings;
  /** Must provide an `Authenticator`. */
  module: Type | DynamicModule;
  /** Closed with the service, also when it fails to start. */
  database: Database;
  /** What health depends on besides the database. */
  checks?: HealthChecks;
}

@Module({})
class ServiceModule {}

function rootModule(
  { name, settings, module, database, checks }: ServiceDefinition,
  logger: Logger,
  stopping: AbortSignal,
): DynamicModule {
  return {
    module: ServiceModule,
    global: true,
    imports: [module],
    controllers: [statusController(name, { database: () => database.ping(), ...checks }), openApiController(name)],
    providers: [
      { provide: SETTINGS, useValue: settings },
      { provide: LOGGER, useValue: logger },
      { provide: STOPPING, useValue: stopping },
      { provide: Database, useValue: database },
    ],
    exports: [SETTINGS, LOGGER, STOPPING, Database],
  };
}

/** A service's providers with no server, for a command that works on its data. The caller closes the database. */
export function openService(definition: ServiceDefinition): Promise<INestApplicationContext> {
  const logger = createLogger({ ...definition.settings, logLevel: 'silent' }, definition.name);
  const module = rootModule(definition, logger, new AbortController().signal);
  return NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
}

export async function startService(definition: ServiceDefinition): Promise<RunningService> {
  const { name, settings, database } = definition;
  const logger = createLogger(settings, name);
  const adapter = createAdapter(name, logger);
  const routes: string[] = [];
  adapter.getInstance<FastifyInstance>().addHook('onRoute', ({ method, url }) => {
    routes.push(...[method].flat().map((each) => `${each} ${url}`));
  });
  const stopping = new AbortController();
  // Each open stream listens.
  setMaxListeners(0, stopping.signal);
  let app: NestFastifyApplication | undefined;

  async function close(): Promise<void> {
    stopping.abort();
    try {
      // Before Nest's hooks, which take away what the requests in flight still need.
      if (app) await drain(app.getHttpServer());
      await app?.close();
    } finally {
      await database.close();
    }
  }

  try {
    app = await NestFactory.create<NestFastifyApplication>(rootModule(definition, logger, stopping.signal), adapter, {
      logger: false,
      abortOnError: false,
      bodyParser: false,
    });
    app.useGlobalFilters(new ProblemFilter(logger));
    app.useGlobalPipes(new ValidationPipe());
    const authenticator = app.get(Authenticator);
    const admission = new Admission(name, settings, authenticator);
    app.useGlobalGuards(new AccessGuard(app.get(Reflector), authenticator, admission));
    await app.init();
    await adapter.getInstance().ready();
    const portSetting = `DOGEAR_${name.toUpperCase()}_PORT`;
    const url = await listen(app.getHttpServer(), settings.servicesHost, settings.ports[name], portSetting);
    let closing: Promise<void> | undefined;
    return { url, routes, close: () => (closing ??= close()) };
  } catch (error) {
    await close();
    throw error;
  }
}

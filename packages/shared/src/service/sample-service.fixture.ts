import { EventEmitter, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Body, Controller, Get, Module, Param, Post, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import { Database, StorageUnavailableError } from '../storage/index.ts';
import { Authenticator, CurrentCaller, Produces, Public, publicPath, RawBody, Scoped } from './index.ts';

/** `/slow` emits "waiting", and answers after "release". */
export const slowRoute = new EventEmitter();

const echoSchema = z.object({ list: z.array(z.object({ name: z.string('must be a string') })) });

@Public()
@Controller()
class OpenController {
  constructor(private readonly database: Database) {}

  @Post('echo')
  echo(@Body({ schema: echoSchema }) body: object): object {
    return body;
  }

  @Post('tags/:name')
  tag(
    @Req() request: FastifyRequest,
    @Param('name') name: string,
    @Query({ schema: z.object({ limit: z.coerce.number().optional() }) }) query: object,
  ): object {
    return { name, ...query, path: publicPath(request, '/tags') };
  }

  @Post('upload')
  @RawBody()
  @Produces('text/plain')
  async upload(@Req() request: FastifyRequest): Promise<string> {
    return String((await text(request.raw)).length);
  }

  @Get('fail/:kind')
  fail(@Param('kind') kind: string): never {
    throw kind === 'storage' ? new StorageUnavailableError('inner detail') : new Error('inner detail');
  }

  @Get('slow')
  async slow(): Promise<object> {
    const released = once(slowRoute, 'release');
    slowRoute.emit('waiting');
    await released;
    return { id: await this.database.nextIds('slow') };
  }
}

@Controller()
class GuardedController {
  @Get('scoped')
  @Scoped('bookmarks:read')
  scoped(@CurrentCaller() caller: object): object {
    return caller;
  }

  @Get('unmarked')
  unmarked(): object {
    return {};
  }
}

/** A service with a route for each feature of the kit. Its Authorization header is simply the caller's scope. */
@Module({
  controllers: [OpenController, GuardedController],
  providers: [
    {
      provide: Authenticator,
      useValue: { authenticate: async (scope: string) => ({ scope }), userOf: () => 'sample' },
    },
  ],
})
export class SampleModule {}

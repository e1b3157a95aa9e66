import { Controller, Get, Res, type Type } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type Health, healthSchema, type Version, versionSchema } from '../../contracts/health.ts';
import { Public } from '../access/rules.ts';
import { type HealthChecks, healthReport } from '../health.ts';
import { Operation } from '../openapi/operation.ts';
import { VERSION } from '../version.ts';
import { Produces } from './route-markers.ts';

/** Also under the service's name, which is how web's `/api/<name>/health` arrives. */
export function statusController(name: string, checks: HealthChecks): Type {
  @Public()
  @Controller(['', name])
  class StatusController {
    // Monitors send all kinds of Accept headers and read only the status.
    @Get('health')
    @Produces()
    @Operation(`${name}Health`, `Check the ${name} service`, {
      returns: healthSchema,
      reportsOutage: true,
    })
    async health(@Res({ passthrough: true }) reply: FastifyReply): Promise<Health> {
      const report = await healthReport(checks);
      if (report.status !== 'ok') void reply.status(503);
      return report;
    }

    @Get('version')
    @Operation(`${name}Version`, `Get the version of the ${name} service`, { returns: versionSchema })
    version(): Version {
      return { name, version: VERSION };
    }
  }
  return StatusController;
}

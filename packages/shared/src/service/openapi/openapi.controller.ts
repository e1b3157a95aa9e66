import { Controller, Get, Inject, type Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Public } from '../access/rules.ts';
import type { ApiPart } from './types.ts';

/** This service's part of the OpenAPI document, which web joins with the others. It is built when first asked for. */
export function openApiController(name: string): Type {
  @Controller('openapi')
  class OpenApiController {
    private built: ApiPart | undefined;

    constructor(@Inject(ModulesContainer) private readonly modules: ModulesContainer) {}

    @Get()
    @Public()
    async part(): Promise<ApiPart> {
      const { describeService } = await import('./describe-service.ts');
      return (this.built ??= describeService(name, this.modules));
    }
  }
  return OpenApiController;
}

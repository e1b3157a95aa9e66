import { type Caller, LIMITS, tagNameSchema, textSchema } from '@dogear/shared/contracts';
import { CurrentCaller, parseInput, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import { LinkdingRoute } from '../protocol/conventions.ts';
import { type Paged, paged, windowOf } from '../protocol/paging.ts';
import { type LinkdingTag, LinkdingTags } from './tags.service.ts';

const newTagSchema = z.object({ name: textSchema(LIMITS.tag).pipe(tagNameSchema) }, 'must be a JSON object');

@Controller('linkding/api/tags')
export class LinkdingTagsController {
  constructor(private readonly tags: LinkdingTags) {}

  @Get()
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  async list(@CurrentCaller() { profile_id }: Caller, @Req() request: FastifyRequest): Promise<Paged<LinkdingTag>> {
    const window = windowOf(request);
    const tags = await this.tags.list(profile_id);
    return paged(request, window, tags.length, tags.slice(window.offset, window.offset + window.limit));
  }

  @Post()
  @LinkdingRoute()
  @Scoped('bookmarks:write')
  create(@CurrentCaller() { profile_id }: Caller, @Body() body: unknown = {}): Promise<LinkdingTag> {
    return this.tags.declare(profile_id, parseInput(newTagSchema, body, 'non_field_errors').name);
  }

  @Get(':id')
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  get(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<LinkdingTag> {
    return this.tags.get(profile_id, id);
  }

  @Delete(':id')
  @HttpCode(204)
  @LinkdingRoute()
  @Scoped('bookmarks:write')
  delete(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<void> {
    return this.tags.delete(profile_id, id);
  }
}

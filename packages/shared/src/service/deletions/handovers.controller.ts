import { Controller, Delete, Get, HttpCode, Param } from '@nestjs/common';
import { System } from '../access/rules.ts';
import { Handovers } from './handovers.ts';

@System()
@Controller('internal/deletions')
export class HandoversController {
  constructor(private readonly handovers: Handovers) {}

  @Get()
  list(): Promise<string[]> {
    return this.handovers.list();
  }

  /** The caller has stored the id, and will purge until done. */
  @Delete(':id')
  @HttpCode(204)
  acknowledge(@Param('id') id: string): Promise<void> {
    return this.handovers.remove(id);
  }
}

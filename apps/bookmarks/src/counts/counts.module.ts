import { Module } from '@nestjs/common';
import { CountsController } from './counts.controller.ts';

@Module({ controllers: [CountsController] })
export class CountsModule {}

import { Module } from '@nestjs/common';
import { CountsController } from './counts.controller.ts';
import { LocalMonths } from './local-months.ts';

@Module({ controllers: [CountsController], providers: [LocalMonths] })
export class CountsModule {}

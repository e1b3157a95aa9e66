import { Module } from '@nestjs/common';
import { CopiesController } from './copies.controller.ts';
import { Copies } from './copies.ts';

@Module({ controllers: [CopiesController], providers: [Copies], exports: [Copies] })
export class CopiesModule {}

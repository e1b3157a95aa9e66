import { Module } from '@nestjs/common';
import { JobRunner } from './job-runner.ts';

@Module({ providers: [JobRunner], exports: [JobRunner] })
export class JobsModule {}

import { Module } from '@nestjs/common';
import { Extractor } from './extractor.ts';

@Module({ providers: [Extractor], exports: [Extractor] })
export class ExtractionModule {}

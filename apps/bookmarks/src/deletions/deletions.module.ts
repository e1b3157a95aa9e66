import { Module } from '@nestjs/common';
import { LibraryPurger } from './library-purger.ts';

@Module({ providers: [LibraryPurger] })
export class DeletionsModule {}

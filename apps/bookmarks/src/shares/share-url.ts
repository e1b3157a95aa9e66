import { randomBytes } from 'node:crypto';

/** 144 random bits, with no dot, so that a feed's suffix can follow. */
export const newShareKey = (): string => randomBytes(18).toString('base64url');

export const isShareKey = (text: string): boolean => /^[\w-]{24}$/.test(text);

export const shareUrl = (home: string, key: string): string => `${home}/s/${key}`;

import { Refusal } from '../../terminal/refusal.ts';

const NO_PERMISSION = 'you have no permission, so change its rights or choose another place';
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder, so check the path',
  ENOTDIR: 'a part of the path is not a folder, so check the path',
  EISDIR: 'it is a folder, so name a file',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only, so choose another place',
  ENOSPC: 'the disk is full, so make room',
};

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

/** Errors that are not the file system's pass through. */
export function explainFileError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const code = codeOf(error) ?? '';
  return new Refusal(`Cannot ${verb} ${path}: ${REASONS[code] ?? `the system says ${code}, so check the path`}.`);
}

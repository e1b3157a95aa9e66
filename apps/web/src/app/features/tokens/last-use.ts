import { formatMoment } from '../../lib/format.ts';

export const lastUse = (time: string | null): string => (time ? `Last used ${formatMoment(time)}` : 'Never used');

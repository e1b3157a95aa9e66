import Bowser from 'bowser';

export interface Device {
  name: string;
  kind: 'computer' | 'phone' | 'program';
}

/** What a User-Agent header claims to be. Only browsers start theirs with "Mozilla". */
export function deviceOf(userAgent: string | null): Device {
  if (!userAgent?.startsWith('Mozilla/'))
    return { name: userAgent?.slice(0, 60) || 'Unknown program', kind: 'program' };
  const { browser, os, platform } = Bowser.parse(userAgent);
  return {
    name: [browser.name || 'A browser', os.name].filter(Boolean).join(' on '),
    kind: platform.type === 'mobile' || platform.type === 'tablet' ? 'phone' : 'computer',
  };
}

import type { Logger } from './types.js';

export const logger: Logger = {
  methodMap: ['debug', 'info', 'warn', 'error'],
  level: 'info',
  lookupLevel(level) {
    if (typeof level !== 'string') return level;
    const named = logger.methodMap.indexOf(level.toLowerCase());
    return named < 0 ? parseInt(level, 10) : named;
  },
  log(level, ...message: unknown[]) {
    const rank = logger.lookupLevel(level);
    if (rank >= logger.lookupLevel(logger.level as string))
      (console[logger.methodMap[rank] as 'log'] ?? console.log).apply(console, message);
  },
};

// The locale of the running render. Only a template that can use one ever sets it.

/** What every way to render takes after the data. These win over the template's own options. */
export interface RenderOptions {
  readonly locale?: string | undefined;
  readonly timeZone?: string | undefined;
}

export interface Setting extends RenderOptions {
  /** What `@locale` gives: the render's, or else the template's. */
  readonly shown: string;
  readonly shownZone: string;
}

export let setting: Setting | undefined;

export function useSetting(next: Setting | undefined): void {
  setting = next;
}

/** What Mustache's `{{@locale}}` gives where no scope has such a key. */
export const impliedLocale = (): string | undefined => setting?.shown;

export const impliedTimeZone = (): string | undefined => setting?.shownZone;

const MOST_LANGUAGES = 20;

/** A tag as it is. From `en_US`, or from an `Accept-Language` header, the best that Intl has, if any. */
function localeIn(given: string | undefined): string | undefined {
  if (typeof given !== 'string' || !/^\s*$|[,;_*]/.test(given)) return given ?? undefined;
  const weightOf = (entry: string): number => +(/;\s*q=([\d.]+)/i.exec(entry)?.[1] ?? 1);
  const entries = given.split(',', MOST_LANGUAGES).filter(weightOf);
  for (const entry of entries.sort((a, b) => weightOf(b) - weightOf(a))) {
    try {
      const [tag] = Intl.NumberFormat.supportedLocalesOf(
        /[\w-]+|$/.exec(entry)![0].replaceAll('_', '-'),
      );
      if (tag) return tag;
    } catch {
      // A visitor may send anything.
    }
  }
  return undefined;
}

type Way = (data: unknown, second?: unknown, third?: unknown) => unknown;

/** A render function and its methods, each of which takes `RenderOptions` last. `items.map` passes an index there. */
export function localised<Render extends (data: unknown) => unknown>(
  render: Render,
  locale: string,
  zone = 'UTC',
): Render {
  const own: Setting = { locale: undefined, timeZone: undefined, shown: locale, shownZone: zone };
  const settingOf = (given: unknown): Setting => {
    if (typeof given !== 'object' || !given) return own;
    const { locale: wanted, timeZone } = given as RenderOptions;
    const chosen = localeIn(wanted);
    return { locale: chosen, timeZone, shown: chosen ?? locale, shownZone: timeZone ?? zone };
  };
  const wrapped =
    (way: Way): Way =>
    (data, second, third) => {
      const outer = setting;
      setting = settingOf(typeof second === 'function' ? third : second);
      try {
        return way(data, second);
      } finally {
        setting = outer;
      }
    };
  const methods = Object.entries(render as object as Record<string, Way>).map(
    ([name, way]) => [name, wrapped(way)] as const,
  );
  return Object.assign(wrapped(render), Object.fromEntries(methods)) as unknown as Render;
}

import { IntlMessageFormat } from 'intl-messageformat';

const messages = {
  en: { add: 'Add', stock: '{n, plural, one {# book} other {# books}} in stock' },
  de: { add: 'Hinzufügen', stock: '{n, plural, one {# Buch} other {# Bücher}} auf Lager' },
};

interface Options {
  hash: Record<string, string | number>;
  data: { locale: string };
}

export function t(key: keyof typeof messages.en, { hash, data }: Options): string {
  const message = messages[data.locale === 'de' ? 'de' : 'en'][key];
  return String(new IntlMessageFormat(message, data.locale).format(hash));
}

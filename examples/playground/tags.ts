// Colours the tags of a template. It must cope with any text, so it knows only how tags look.
import { StreamLanguage, type StringStream } from '@codemirror/language';
import type { DialectName } from 'flong';

interface Place {
  /** What ends the tag or the comment at hand. */
  closer?: RegExp;
  isComment?: boolean;
}

type Tag = readonly [opener: RegExp, closer: RegExp, isComment?: boolean];

const braces: Tag = [/\{\{[{~]*/, /[}~]*\}\}/];
const comment: Tag = [/\{\{~?!/, /\}\}/, true];

const tagsOf: Readonly<Record<DialectName, readonly Tag[]>> = {
  handlebars: [[/\{\{~?!--/, /--~?\}\}/, true], comment, braces],
  mustache: [comment, braces],
  lina: [[/\{\{--/, /--\}\}/, true], braces],
  luigi: [[/%\{/, /\}/]],
  thot: [
    [/%%(?=[A-Z\d_])/, /%%/],
    [/\{\{(?=[A-Z\d_])/, /\}\}/],
  ],
};

const inTag = [
  [/[#^/><$!]\s*[\w.-]+|else\b/, 'keyword'],
  [/"[^"]*"|'[^']*'|\d+\b/, 'string'],
  [/[:|]\s*[\w-]+/, 'propertyName'],
  [/[\p{L}\p{N}_@.-]+/u, 'variableName.special'],
] as const;

function token(tags: readonly Tag[], stream: StringStream, place: Place): string | null {
  const { closer, isComment } = place;
  if (!closer) {
    const tag = tags.find(([opener]) => stream.match(opener));
    if (!tag) return (stream.next(), null);
    [, place.closer, place.isComment] = tag;
    return place.isComment ? 'comment' : 'meta';
  }
  if (stream.match(closer)) place.closer = undefined;
  else {
    const style = !isComment && inTag.find(([pattern]) => stream.match(pattern))?.[1];
    if (style) return style;
    stream.next();
  }
  return isComment ? 'comment' : 'meta';
}

export const tagLanguage = (dialect: DialectName): StreamLanguage<Place> =>
  StreamLanguage.define<Place>({
    startState: () => ({}),
    token: (stream, place) => token(tagsOf[dialect], stream, place),
  });

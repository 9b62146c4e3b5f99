// VS Code ties a grammar to a language, so each pair of a dialect and a host is a language of its own.
import { dialects } from './dialects.js';
import { hosts } from './hosts.js';

const pairs = ['()', '[]', '{}'].map((pair) => [...pair]);

function languageOf(dialect, host) {
  const ending = dialect.name.toLowerCase();
  const id = host ? `${ending}-${host.endings[0]}` : ending;
  const inner = host ?? hosts.find(({ name }) => name === dialect.usualHost);
  const scopeName = `text.flong.${id}`;
  const [grammar, configuration] = [`./grammars/${id}.json`, `./languages/${id}.json`];
  return {
    language: {
      id,
      aliases: [host ? `${dialect.name} (${host.name})` : dialect.name],
      extensions: host ? host.endings.map((each) => `.${each}.${ending}`) : [`.${ending}`],
      filenames: host?.filename && [`${host.filename}.${ending}`],
      configuration,
    },
    grammar: { language: id, scopeName, path: grammar },
    files: {
      [grammar]: {
        scopeName,
        patterns: [...dialect.tags, ...(inner ? [{ include: inner.scope }] : [])],
        // A tag is one wherever it stands, in the host's strings and comments too.
        injections: { [`L:${scopeName} - meta.embedded.flong`]: { patterns: dialect.tags } },
      },
      [configuration]: {
        comments: dialect.comments ?? inner?.comments,
        brackets: [...dialect.brackets, ...pairs],
        autoClosingPairs: [...pairs, ['"', '"']],
      },
    },
  };
}

export const languages = dialects.flatMap((dialect) =>
  [undefined, ...hosts].map((host) => languageOf(dialect, host)),
);

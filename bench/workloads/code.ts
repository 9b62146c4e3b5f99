import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

export default workload({
  dialects: ['lina', 'handlebars', 'mustache'],
  data: dataSets(({ word, below, list }) => ({
    prefix: word(),
    structs: list(12, () => ({
      title: word(),
      fields: list(3 + below(8), () => ({ type: word(), name: word(), offset: below(512) })),
    })),
  })),
  template: ({ raw, each }) =>
    '#pragma once' +
    each(
      'data.structs',
      'struct',
      `\nstruct ${raw('data.prefix')}_${raw('struct.title')} { /* packed */` +
        each(
          'struct.fields',
          'field',
          `\n  ${raw('field.type')} ${raw('field.name')}; /* at ${raw('field.offset')} */`,
        ) +
        '\n};',
    ) +
    '\n/* end */\n',
  byPiece(data) {
    let out = '#pragma once';
    for (let i = 0; i < data.structs.length; i++) {
      const { title, fields } = data.structs[i];
      out += '\nstruct ';
      out += data.prefix;
      out += '_';
      out += title;
      out += ' { /* packed */';
      for (let j = 0; j < fields.length; j++) {
        const field = fields[j];
        out += '\n  ';
        out += field.type;
        out += ' ';
        out += field.name;
        out += '; /* at ';
        out += field.offset;
        out += ' */';
      }
      out += '\n};';
    }
    return out + '\n/* end */\n';
  },
  byRun(data) {
    let out = '#pragma once';
    for (let i = 0; i < data.structs.length; i++) {
      const { title, fields } = data.structs[i];
      out += '\nstruct ' + data.prefix + '_' + title + ' { /* packed */';
      for (let j = 0; j < fields.length; j++) {
        const field = fields[j];
        out += '\n  ' + field.type + ' ' + field.name + '; /* at ' + field.offset + ' */';
      }
      out += '\n};';
    }
    return out + '\n/* end */\n';
  },
});
